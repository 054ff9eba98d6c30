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
  <field configurationFlags="None" name="remedy">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Nails" type="QString" value="nails" />
       </Option>
       <Option type="Map">
        <Option name="Regrading" type="QString" value="regrade" />
       </Option>
       <Option type="Map">
        <Option name="Drains" type="QString" value="drains" />
       </Option>
       <Option type="Map">
        <Option name="Toe berm" type="QString" value="berm" />
       </Option>
       <Option type="Map">
        <Option name="Gabion toe wall" type="QString" value="wall" />
       </Option>
       <Option type="Map">
        <Option name="Rebuilding with geotextile" type="QString" value="geotextile" />
       </Option>
       <Option type="Map">
        <Option name="Trimming and nails" type="QString" value="trimmed_nails" />
       </Option>
       <Option type="Map">
        <Option name="Drains and nails" type="QString" value="drained_nails" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="feasible">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="adopted">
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
  <field configurationFlags="None" name="slope_id">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="section_id">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="fos">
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
  <field configurationFlags="None" name="land_area">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="excavation">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="drawdown">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="fos_blocked">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
 </fieldConfiguration>
 <aliases>
  <alias field="fid" index="0" name="Fid" />
  <alias field="site_id" index="1" name="Site" />
  <alias field="remedy" index="2" name="Remedy" />
  <alias field="feasible" index="3" name="Feasible" />
  <alias field="adopted" index="4" name="Adopted" />
  <alias field="reason" index="5" name="Reason" />
  <alias field="slope_id" index="6" name="Slope" />
  <alias field="section_id" index="7" name="Section" />
  <alias field="fos" index="8" name="Factor of safety" />
  <alias field="cost" index="9" name="Cost" />
  <alias field="cost_low" index="10" name="Cost, low rates" />
  <alias field="cost_high" index="11" name="Cost, high rates" />
  <alias field="currency" index="12" name="Currency" />
  <alias field="land_area" index="13" name="Land taken (m²)" />
  <alias field="excavation" index="14" name="Excavation (m³)" />
  <alias field="drawdown" index="15" name="Drawdown (m)" />
  <alias field="fos_blocked" index="16" name="Factor of safety, drains blocked" />
 </aliases>
 <defaults>
  <default applyOnUpdate="0" expression="" field="fid" />
  <default applyOnUpdate="0" expression="" field="site_id" />
  <default applyOnUpdate="0" expression="" field="remedy" />
  <default applyOnUpdate="0" expression="" field="feasible" />
  <default applyOnUpdate="0" expression="" field="adopted" />
  <default applyOnUpdate="0" expression="" field="reason" />
  <default applyOnUpdate="0" expression="" field="slope_id" />
  <default applyOnUpdate="0" expression="" field="section_id" />
  <default applyOnUpdate="0" expression="" field="fos" />
  <default applyOnUpdate="0" expression="" field="cost" />
  <default applyOnUpdate="0" expression="" field="cost_low" />
  <default applyOnUpdate="0" expression="" field="cost_high" />
  <default applyOnUpdate="0" expression="" field="currency" />
  <default applyOnUpdate="0" expression="" field="land_area" />
  <default applyOnUpdate="0" expression="" field="excavation" />
  <default applyOnUpdate="0" expression="" field="drawdown" />
  <default applyOnUpdate="0" expression="" field="fos_blocked" />
 </defaults>
 <constraints>
  <constraint constraints="3" exp_strength="0" field="fid" notnull_strength="1" unique_strength="1" />
  <constraint constraints="0" exp_strength="0" field="site_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="remedy" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="feasible" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="adopted" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="reason" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="slope_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="section_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="fos" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cost" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cost_low" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cost_high" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="currency" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="land_area" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="excavation" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="drawdown" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="fos_blocked" notnull_strength="0" unique_strength="0" />
 </constraints>
 <constraintExpressions>
  <constraint desc="" exp="" field="fid" />
  <constraint desc="" exp="" field="site_id" />
  <constraint desc="" exp="" field="remedy" />
  <constraint desc="" exp="" field="feasible" />
  <constraint desc="" exp="" field="adopted" />
  <constraint desc="" exp="" field="reason" />
  <constraint desc="" exp="" field="slope_id" />
  <constraint desc="" exp="" field="section_id" />
  <constraint desc="" exp="" field="fos" />
  <constraint desc="" exp="" field="cost" />
  <constraint desc="" exp="" field="cost_low" />
  <constraint desc="" exp="" field="cost_high" />
  <constraint desc="" exp="" field="currency" />
  <constraint desc="" exp="" field="land_area" />
  <constraint desc="" exp="" field="excavation" />
  <constraint desc="" exp="" field="drawdown" />
  <constraint desc="" exp="" field="fos_blocked" />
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
