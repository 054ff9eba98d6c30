<qgis hasScaleBasedVisibilityFlag="0" maxScale="0" minScale="1e+08" readOnly="1" styleCategories="LayerConfiguration|Symbology|Symbology3D|Labeling|Fields|Forms|MapTips|Rendering" version="3.22.16-Białowieża">
 <flags>
  <Identifiable>1</Identifiable>
  <Removable>1</Removable>
  <Searchable>1</Searchable>
  <Private>0</Private>
 </flags>
 <fieldConfiguration>
  <field configurationFlags="None" name="fid">
   <editWidget type="Hidden">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="facing">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Soft facing" type="QString" value="soft" />
       </Option>
       <Option type="Map">
        <Option name="Plates and mesh" type="QString" value="plate_mesh" />
       </Option>
       <Option type="Map">
        <Option name="Pillows and mesh" type="QString" value="pillow_mesh" />
       </Option>
       <Option type="Map">
        <Option name="Grid beams" type="QString" value="grid_beam" />
       </Option>
       <Option type="Map">
        <Option name="Shotcrete" type="QString" value="shotcrete" />
       </Option>
       <Option type="Map">
        <Option name="Grillage" type="QString" value="grillage" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="site_count">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="nail_count">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="nail_length">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="face_area">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="cost">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="cost_low">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="cost_high">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="currency">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
 </fieldConfiguration>
 <aliases>
  <alias field="fid" index="0" name="Fid" />
  <alias field="facing" index="1" name="Facing" />
  <alias field="site_count" index="2" name="Sites" />
  <alias field="nail_count" index="3" name="Nails" />
  <alias field="nail_length" index="4" name="Total nail length (m)" />
  <alias field="face_area" index="5" name="True face area (m²)" />
  <alias field="cost" index="6" name="Cost" />
  <alias field="cost_low" index="7" name="Cost, low rates" />
  <alias field="cost_high" index="8" name="Cost, high rates" />
  <alias field="currency" index="9" name="Currency" />
 </aliases>
 <defaults>
  <default applyOnUpdate="0" expression="" field="fid" />
  <default applyOnUpdate="0" expression="" field="facing" />
  <default applyOnUpdate="0" expression="" field="site_count" />
  <default applyOnUpdate="0" expression="" field="nail_count" />
  <default applyOnUpdate="0" expression="" field="nail_length" />
  <default applyOnUpdate="0" expression="" field="face_area" />
  <default applyOnUpdate="0" expression="" field="cost" />
  <default applyOnUpdate="0" expression="" field="cost_low" />
  <default applyOnUpdate="0" expression="" field="cost_high" />
  <default applyOnUpdate="0" expression="" field="currency" />
 </defaults>
 <constraints>
  <constraint constraints="3" exp_strength="0" field="fid" notnull_strength="1" unique_strength="1" />
  <constraint constraints="0" exp_strength="0" field="facing" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="site_count" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="nail_count" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="nail_length" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="face_area" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cost" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cost_low" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cost_high" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="currency" notnull_strength="0" unique_strength="0" />
 </constraints>
 <constraintExpressions>
  <constraint desc="" exp="" field="fid" />
  <constraint desc="" exp="" field="facing" />
  <constraint desc="" exp="" field="site_count" />
  <constraint desc="" exp="" field="nail_count" />
  <constraint desc="" exp="" field="nail_length" />
  <constraint desc="" exp="" field="face_area" />
  <constraint desc="" exp="" field="cost" />
  <constraint desc="" exp="" field="cost_low" />
  <constraint desc="" exp="" field="cost_high" />
  <constraint desc="" exp="" field="currency" />
 </constraintExpressions>
 <expressionfields />
 <editform tolerant="1" />
 <editforminit />
 <editforminitcodesource>0</editforminitcodesource>
 <editforminitfilepath />
 <editforminitcode />
 <featformsuppress>0</featformsuppress>
 <editorlayout>generatedlayout</editorlayout>
 <editable />
 <labelOnTop />
 <reuseLastValue />
 <dataDefinedFieldProperties />
 <widgets />
 <previewExpression />
 <mapTip />
 <layerGeometryType>4</layerGeometryType>
</qgis>
