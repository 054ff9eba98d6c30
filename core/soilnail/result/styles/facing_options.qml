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
  <field configurationFlags="None" name="site_id">
   <editWidget type="">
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
  <field configurationFlags="None" name="chosen">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="suitable">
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
  <field configurationFlags="None" name="cost_per_m">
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
  <field configurationFlags="None" name="governing_check">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="utilisation">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="description">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="reason">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="true" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
    </config>
   </editWidget>
  </field>
 </fieldConfiguration>
 <aliases>
  <alias field="fid" index="0" name="Fid" />
  <alias field="site_id" index="1" name="Site" />
  <alias field="facing" index="2" name="Facing" />
  <alias field="chosen" index="3" name="Chosen" />
  <alias field="suitable" index="4" name="Suitable" />
  <alias field="cost" index="5" name="Cost" />
  <alias field="cost_per_m" index="6" name="Cost per metre of face" />
  <alias field="currency" index="7" name="Currency" />
  <alias field="governing_check" index="8" name="Governing check" />
  <alias field="utilisation" index="9" name="Utilisation" />
  <alias field="description" index="10" name="Description" />
  <alias field="reason" index="11" name="Reason" />
 </aliases>
 <defaults>
  <default applyOnUpdate="0" expression="" field="fid" />
  <default applyOnUpdate="0" expression="" field="site_id" />
  <default applyOnUpdate="0" expression="" field="facing" />
  <default applyOnUpdate="0" expression="" field="chosen" />
  <default applyOnUpdate="0" expression="" field="suitable" />
  <default applyOnUpdate="0" expression="" field="cost" />
  <default applyOnUpdate="0" expression="" field="cost_per_m" />
  <default applyOnUpdate="0" expression="" field="currency" />
  <default applyOnUpdate="0" expression="" field="governing_check" />
  <default applyOnUpdate="0" expression="" field="utilisation" />
  <default applyOnUpdate="0" expression="" field="description" />
  <default applyOnUpdate="0" expression="" field="reason" />
 </defaults>
 <constraints>
  <constraint constraints="3" exp_strength="0" field="fid" notnull_strength="1" unique_strength="1" />
  <constraint constraints="0" exp_strength="0" field="site_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="facing" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="chosen" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="suitable" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cost" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cost_per_m" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="currency" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="governing_check" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="utilisation" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="description" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="reason" notnull_strength="0" unique_strength="0" />
 </constraints>
 <constraintExpressions>
  <constraint desc="" exp="" field="fid" />
  <constraint desc="" exp="" field="site_id" />
  <constraint desc="" exp="" field="facing" />
  <constraint desc="" exp="" field="chosen" />
  <constraint desc="" exp="" field="suitable" />
  <constraint desc="" exp="" field="cost" />
  <constraint desc="" exp="" field="cost_per_m" />
  <constraint desc="" exp="" field="currency" />
  <constraint desc="" exp="" field="governing_check" />
  <constraint desc="" exp="" field="utilisation" />
  <constraint desc="" exp="" field="description" />
  <constraint desc="" exp="" field="reason" />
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
