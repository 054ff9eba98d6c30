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
  <field configurationFlags="None" name="budget">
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
  <field configurationFlags="None" name="currency">
   <editWidget type="">
    <config>
     <Option />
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
  <field configurationFlags="None" name="risk_removed">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="share_removed">
   <editWidget type="">
    <config>
     <Option />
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
  <field configurationFlags="None" name="exact">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="site_ids">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="remedies">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
 </fieldConfiguration>
 <aliases>
  <alias field="fid" index="0" name="Fid" />
  <alias field="budget" index="1" name="Budget" />
  <alias field="cost" index="2" name="Cost" />
  <alias field="currency" index="3" name="Currency" />
  <alias field="site_count" index="4" name="Sites" />
  <alias field="risk_removed" index="5" name="Risk removed" />
  <alias field="share_removed" index="6" name="Share of the risk removed" />
  <alias field="chosen" index="7" name="Chosen" />
  <alias field="exact" index="8" name="Exact" />
  <alias field="site_ids" index="9" name="Sites chosen" />
  <alias field="remedies" index="10" name="Remedies chosen" />
 </aliases>
 <defaults>
  <default applyOnUpdate="0" expression="" field="fid" />
  <default applyOnUpdate="0" expression="" field="budget" />
  <default applyOnUpdate="0" expression="" field="cost" />
  <default applyOnUpdate="0" expression="" field="currency" />
  <default applyOnUpdate="0" expression="" field="site_count" />
  <default applyOnUpdate="0" expression="" field="risk_removed" />
  <default applyOnUpdate="0" expression="" field="share_removed" />
  <default applyOnUpdate="0" expression="" field="chosen" />
  <default applyOnUpdate="0" expression="" field="exact" />
  <default applyOnUpdate="0" expression="" field="site_ids" />
  <default applyOnUpdate="0" expression="" field="remedies" />
 </defaults>
 <constraints>
  <constraint constraints="3" exp_strength="0" field="fid" notnull_strength="1" unique_strength="1" />
  <constraint constraints="0" exp_strength="0" field="budget" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cost" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="currency" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="site_count" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="risk_removed" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="share_removed" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="chosen" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="exact" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="site_ids" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="remedies" notnull_strength="0" unique_strength="0" />
 </constraints>
 <constraintExpressions>
  <constraint desc="" exp="" field="fid" />
  <constraint desc="" exp="" field="budget" />
  <constraint desc="" exp="" field="cost" />
  <constraint desc="" exp="" field="currency" />
  <constraint desc="" exp="" field="site_count" />
  <constraint desc="" exp="" field="risk_removed" />
  <constraint desc="" exp="" field="share_removed" />
  <constraint desc="" exp="" field="chosen" />
  <constraint desc="" exp="" field="exact" />
  <constraint desc="" exp="" field="site_ids" />
  <constraint desc="" exp="" field="remedies" />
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
