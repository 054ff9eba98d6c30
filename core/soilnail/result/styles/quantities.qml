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
  <field configurationFlags="None" name="item">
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
  <field configurationFlags="None" name="unit">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="quantity">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="rate">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="amount">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="amount_low">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="amount_high">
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
  <alias field="site_id" index="1" name="Site" />
  <alias field="item" index="2" name="Item" />
  <alias field="description" index="3" name="Description" />
  <alias field="unit" index="4" name="Unit" />
  <alias field="quantity" index="5" name="Quantity" />
  <alias field="rate" index="6" name="Rate" />
  <alias field="amount" index="7" name="Amount" />
  <alias field="amount_low" index="8" name="Amount, low rates" />
  <alias field="amount_high" index="9" name="Amount, high rates" />
  <alias field="currency" index="10" name="Currency" />
 </aliases>
 <defaults>
  <default applyOnUpdate="0" expression="" field="fid" />
  <default applyOnUpdate="0" expression="" field="site_id" />
  <default applyOnUpdate="0" expression="" field="item" />
  <default applyOnUpdate="0" expression="" field="description" />
  <default applyOnUpdate="0" expression="" field="unit" />
  <default applyOnUpdate="0" expression="" field="quantity" />
  <default applyOnUpdate="0" expression="" field="rate" />
  <default applyOnUpdate="0" expression="" field="amount" />
  <default applyOnUpdate="0" expression="" field="amount_low" />
  <default applyOnUpdate="0" expression="" field="amount_high" />
  <default applyOnUpdate="0" expression="" field="currency" />
 </defaults>
 <constraints>
  <constraint constraints="3" exp_strength="0" field="fid" notnull_strength="1" unique_strength="1" />
  <constraint constraints="0" exp_strength="0" field="site_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="item" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="description" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="unit" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="quantity" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="rate" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="amount" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="amount_low" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="amount_high" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="currency" notnull_strength="0" unique_strength="0" />
 </constraints>
 <constraintExpressions>
  <constraint desc="" exp="" field="fid" />
  <constraint desc="" exp="" field="site_id" />
  <constraint desc="" exp="" field="item" />
  <constraint desc="" exp="" field="description" />
  <constraint desc="" exp="" field="unit" />
  <constraint desc="" exp="" field="quantity" />
  <constraint desc="" exp="" field="rate" />
  <constraint desc="" exp="" field="amount" />
  <constraint desc="" exp="" field="amount_low" />
  <constraint desc="" exp="" field="amount_high" />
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
