<qgis hasScaleBasedVisibilityFlag="0" labelsEnabled="0" maxScale="0" minScale="100000000" readOnly="1" simplifyAlgorithm="0" simplifyDrawingHints="1" simplifyDrawingTol="1" simplifyLocal="1" simplifyMaxScale="1" styleCategories="LayerConfiguration|Symbology|Symbology3D|Labeling|Fields|Forms|MapTips|Rendering" symbologyReferenceScale="-1" version="3.22.16-Białowieża">
 <flags>
  <Identifiable>1</Identifiable>
  <Removable>1</Removable>
  <Searchable>1</Searchable>
  <Private>0</Private>
 </flags>
 <renderer-v2 attr="facing" enableorderby="0" forceraster="0" referencescale="-1" symbollevels="0" type="categorizedSymbol">
  <categories>
   <category label="Soft facing" render="true" symbol="0" value="soft" />
   <category label="Plates and mesh" render="true" symbol="1" value="plate_mesh" />
   <category label="Pillows and mesh" render="true" symbol="2" value="pillow_mesh" />
   <category label="Grid beams" render="true" symbol="3" value="grid_beam" />
   <category label="Shotcrete" render="true" symbol="4" value="shotcrete" />
   <category label="Grillage" render="true" symbol="5" value="grillage" />
  </categories>
  <symbols>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="0" type="fill">
    <layer class="SimpleFill" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="color" type="QString" value="187,204,51,255" />
      <Option name="joinstyle" type="QString" value="round" />
      <Option name="offset" type="QString" value="0,0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="outline_color" type="QString" value="255,255,255,255" />
      <Option name="outline_style" type="QString" value="solid" />
      <Option name="outline_width" type="QString" value="0.2" />
      <Option name="outline_width_unit" type="QString" value="MM" />
      <Option name="style" type="QString" value="solid" />
     </Option>
    </layer>
   </symbol>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="1" type="fill">
    <layer class="SimpleFill" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="color" type="QString" value="153,221,255,255" />
      <Option name="joinstyle" type="QString" value="round" />
      <Option name="offset" type="QString" value="0,0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="outline_color" type="QString" value="255,255,255,255" />
      <Option name="outline_style" type="QString" value="solid" />
      <Option name="outline_width" type="QString" value="0.2" />
      <Option name="outline_width_unit" type="QString" value="MM" />
      <Option name="style" type="QString" value="solid" />
     </Option>
    </layer>
   </symbol>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="2" type="fill">
    <layer class="SimpleFill" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="color" type="QString" value="68,187,153,255" />
      <Option name="joinstyle" type="QString" value="round" />
      <Option name="offset" type="QString" value="0,0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="outline_color" type="QString" value="255,255,255,255" />
      <Option name="outline_style" type="QString" value="solid" />
      <Option name="outline_width" type="QString" value="0.2" />
      <Option name="outline_width_unit" type="QString" value="MM" />
      <Option name="style" type="QString" value="solid" />
     </Option>
    </layer>
   </symbol>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="3" type="fill">
    <layer class="SimpleFill" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="color" type="QString" value="238,221,136,255" />
      <Option name="joinstyle" type="QString" value="round" />
      <Option name="offset" type="QString" value="0,0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="outline_color" type="QString" value="255,255,255,255" />
      <Option name="outline_style" type="QString" value="solid" />
      <Option name="outline_width" type="QString" value="0.2" />
      <Option name="outline_width_unit" type="QString" value="MM" />
      <Option name="style" type="QString" value="solid" />
     </Option>
    </layer>
   </symbol>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="4" type="fill">
    <layer class="SimpleFill" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="color" type="QString" value="148,163,184,255" />
      <Option name="joinstyle" type="QString" value="round" />
      <Option name="offset" type="QString" value="0,0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="outline_color" type="QString" value="255,255,255,255" />
      <Option name="outline_style" type="QString" value="solid" />
      <Option name="outline_width" type="QString" value="0.2" />
      <Option name="outline_width_unit" type="QString" value="MM" />
      <Option name="style" type="QString" value="solid" />
     </Option>
    </layer>
   </symbol>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="5" type="fill">
    <layer class="SimpleFill" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="color" type="QString" value="255,170,187,255" />
      <Option name="joinstyle" type="QString" value="round" />
      <Option name="offset" type="QString" value="0,0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="outline_color" type="QString" value="255,255,255,255" />
      <Option name="outline_style" type="QString" value="solid" />
      <Option name="outline_width" type="QString" value="0.2" />
      <Option name="outline_width_unit" type="QString" value="MM" />
      <Option name="style" type="QString" value="solid" />
     </Option>
    </layer>
   </symbol>
  </symbols>
  <rotation />
  <sizescale />
 </renderer-v2>
 <blendMode>0</blendMode>
 <featureBlendMode>0</featureBlendMode>
 <layerOpacity>1</layerOpacity>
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
  <field configurationFlags="None" name="zone">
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
  <field configurationFlags="None" name="description">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="angle">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="area">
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
  <alias field="zone" index="2" name="Zone" />
  <alias field="facing" index="3" name="Facing" />
  <alias field="description" index="4" name="Description" />
  <alias field="angle" index="5" name="Face angle (°)" />
  <alias field="area" index="6" name="True face area (m²)" />
  <alias field="reason" index="7" name="Why this facing" />
 </aliases>
 <defaults>
  <default applyOnUpdate="0" expression="" field="fid" />
  <default applyOnUpdate="0" expression="" field="site_id" />
  <default applyOnUpdate="0" expression="" field="zone" />
  <default applyOnUpdate="0" expression="" field="facing" />
  <default applyOnUpdate="0" expression="" field="description" />
  <default applyOnUpdate="0" expression="" field="angle" />
  <default applyOnUpdate="0" expression="" field="area" />
  <default applyOnUpdate="0" expression="" field="reason" />
 </defaults>
 <constraints>
  <constraint constraints="3" exp_strength="0" field="fid" notnull_strength="1" unique_strength="1" />
  <constraint constraints="0" exp_strength="0" field="site_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="zone" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="facing" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="description" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="angle" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="area" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="reason" notnull_strength="0" unique_strength="0" />
 </constraints>
 <constraintExpressions>
  <constraint desc="" exp="" field="fid" />
  <constraint desc="" exp="" field="site_id" />
  <constraint desc="" exp="" field="zone" />
  <constraint desc="" exp="" field="facing" />
  <constraint desc="" exp="" field="description" />
  <constraint desc="" exp="" field="angle" />
  <constraint desc="" exp="" field="area" />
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
 <previewExpression>"site_id" || ': ' || if("facing" IS NULL, NULL, represent_value("facing"))</previewExpression>
 <mapTip>&lt;div style="width:300px"&gt;&lt;b&gt;[% replace(nullif(to_string("site_id" || ': ' || if("facing" IS NULL, NULL, represent_value("facing"))), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) %]&lt;/b&gt;
&lt;table&gt;
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Section&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if(attribute('description_us') IS NULL, "description", attribute('description_us'))), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Face&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if(attribute('area_us') IS NULL, format_number("area", 0) || ' m²', format_number(attribute('area_us'), 0) || ' sq ft') || ' at ' || format_number("angle", 0) || '°'), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
&lt;/table&gt;[% replace(nullif(to_string(if(attribute('reason_us') IS NULL, "reason", attribute('reason_us'))), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) %]&lt;/div&gt;</mapTip>
 <layerGeometryType>2</layerGeometryType>
</qgis>
