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
  <field configurationFlags="None" name="section_id">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="name">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="demand">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="capacity">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="unit">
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
  <field configurationFlags="None" name="passes">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="reference">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="inputs">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="true" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="check_id">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="row">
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
  <alias field="section_id" index="2" name="Section" />
  <alias field="name" index="3" name="Check" />
  <alias field="demand" index="4" name="Demand" />
  <alias field="capacity" index="5" name="Capacity" />
  <alias field="unit" index="6" name="Unit" />
  <alias field="utilisation" index="7" name="Utilisation" />
  <alias field="passes" index="8" name="Passes" />
  <alias field="reference" index="9" name="Reference" />
  <alias field="inputs" index="10" name="Inputs" />
  <alias field="check_id" index="11" name="Check id" />
  <alias field="row" index="12" name="Row" />
 </aliases>
 <defaults>
  <default applyOnUpdate="0" expression="" field="fid" />
  <default applyOnUpdate="0" expression="" field="site_id" />
  <default applyOnUpdate="0" expression="" field="section_id" />
  <default applyOnUpdate="0" expression="" field="name" />
  <default applyOnUpdate="0" expression="" field="demand" />
  <default applyOnUpdate="0" expression="" field="capacity" />
  <default applyOnUpdate="0" expression="" field="unit" />
  <default applyOnUpdate="0" expression="" field="utilisation" />
  <default applyOnUpdate="0" expression="" field="passes" />
  <default applyOnUpdate="0" expression="" field="reference" />
  <default applyOnUpdate="0" expression="" field="inputs" />
  <default applyOnUpdate="0" expression="" field="check_id" />
  <default applyOnUpdate="0" expression="" field="row" />
 </defaults>
 <constraints>
  <constraint constraints="3" exp_strength="0" field="fid" notnull_strength="1" unique_strength="1" />
  <constraint constraints="0" exp_strength="0" field="site_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="section_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="name" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="demand" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="capacity" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="unit" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="utilisation" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="passes" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="reference" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="inputs" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="check_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="row" notnull_strength="0" unique_strength="0" />
 </constraints>
 <constraintExpressions>
  <constraint desc="" exp="" field="fid" />
  <constraint desc="" exp="" field="site_id" />
  <constraint desc="" exp="" field="section_id" />
  <constraint desc="" exp="" field="name" />
  <constraint desc="" exp="" field="demand" />
  <constraint desc="" exp="" field="capacity" />
  <constraint desc="" exp="" field="unit" />
  <constraint desc="" exp="" field="utilisation" />
  <constraint desc="" exp="" field="passes" />
  <constraint desc="" exp="" field="reference" />
  <constraint desc="" exp="" field="inputs" />
  <constraint desc="" exp="" field="check_id" />
  <constraint desc="" exp="" field="row" />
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
