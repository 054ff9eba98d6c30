<qgis hasScaleBasedVisibilityFlag="1" labelsEnabled="0" maxScale="0" minScale="2001" readOnly="1" simplifyAlgorithm="0" simplifyDrawingHints="1" simplifyDrawingTol="1" simplifyLocal="1" simplifyMaxScale="1" styleCategories="LayerConfiguration|Symbology|Symbology3D|Labeling|Fields|Forms|MapTips|Rendering" symbologyReferenceScale="-1" version="3.22.16-Białowieża">
 <renderer-3d layer="" type="vector">
  <vector-layer-3d-tiling show-bounding-boxes="0" zoom-levels-count="3" />
  <symbol material_type="phong" type="line">
   <data alt-binding="centroid" alt-clamping="absolute" extrusion-height="0" height="0" simple-lines="1" width="2" />
   <material ambient="26,26,26,255" diffuse="178,178,178,255" shininess="0" specular="255,255,255,255">
    <data-defined-properties>
     <Option type="Map">
      <Option name="name" type="QString" value="" />
      <Option name="properties" />
      <Option name="type" type="QString" value="collection" />
     </Option>
    </data-defined-properties>
   </material>
  </symbol>
 </renderer-3d>
 <flags>
  <Identifiable>1</Identifiable>
  <Removable>1</Removable>
  <Searchable>1</Searchable>
  <Private>0</Private>
 </flags>
 <renderer-v2 enableorderby="0" forceraster="0" referencescale="-1" symbollevels="0" type="singleSymbol">
  <symbols>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="0" type="line">
    <layer class="SimpleLine" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="align_dash_pattern" type="QString" value="0" />
      <Option name="capstyle" type="QString" value="flat" />
      <Option name="customdash" type="QString" value="5;2" />
      <Option name="customdash_unit" type="QString" value="MM" />
      <Option name="dash_pattern_offset" type="QString" value="0" />
      <Option name="dash_pattern_offset_unit" type="QString" value="MM" />
      <Option name="draw_inside_polygon" type="QString" value="0" />
      <Option name="joinstyle" type="QString" value="bevel" />
      <Option name="line_color" type="QString" value="60,60,60,90" />
      <Option name="line_style" type="QString" value="solid" />
      <Option name="line_width" type="QString" value="0.12" />
      <Option name="line_width_unit" type="QString" value="MM" />
      <Option name="offset" type="QString" value="0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="ring_filter" type="QString" value="0" />
      <Option name="trim_distance_end" type="QString" value="0" />
      <Option name="trim_distance_end_unit" type="QString" value="MM" />
      <Option name="trim_distance_start" type="QString" value="0" />
      <Option name="trim_distance_start_unit" type="QString" value="MM" />
      <Option name="tweak_dash_pattern_on_corners" type="QString" value="0" />
      <Option name="use_custom_dash" type="QString" value="0" />
     </Option>
    </layer>
    <layer class="MarkerLine" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="average_angle_length" type="QString" value="4" />
      <Option name="average_angle_unit" type="QString" value="MM" />
      <Option name="interval" type="QString" value="3" />
      <Option name="interval_unit" type="QString" value="MM" />
      <Option name="offset" type="QString" value="0" />
      <Option name="offset_along_line" type="QString" value="0" />
      <Option name="offset_along_line_unit" type="QString" value="MM" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="placement" type="QString" value="firstvertex" />
      <Option name="ring_filter" type="QString" value="0" />
      <Option name="rotate" type="QString" value="0" />
     </Option>
     <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="@0@1" type="marker">
      <layer class="SimpleMarker" enabled="1" locked="0" pass="0">
       <Option type="Map">
        <Option name="angle" type="QString" value="0" />
        <Option name="cap_style" type="QString" value="square" />
        <Option name="color" type="QString" value="34,34,34,255" />
        <Option name="horizontal_anchor_point" type="QString" value="1" />
        <Option name="joinstyle" type="QString" value="bevel" />
        <Option name="name" type="QString" value="square" />
        <Option name="offset" type="QString" value="0,0" />
        <Option name="offset_unit" type="QString" value="MM" />
        <Option name="outline_color" type="QString" value="34,34,34,255" />
        <Option name="outline_style" type="QString" value="solid" />
        <Option name="outline_width" type="QString" value="0" />
        <Option name="outline_width_unit" type="QString" value="MM" />
        <Option name="scale_method" type="QString" value="diameter" />
        <Option name="size" type="QString" value="0.45" />
        <Option name="size_unit" type="QString" value="MM" />
        <Option name="vertical_anchor_point" type="QString" value="1" />
       </Option>
      </layer>
     </symbol>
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
  <field configurationFlags="None" name="nail_id">
   <editWidget type="">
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
  <field configurationFlags="None" name="row">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="chainage">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="length">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="inclination">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="azimuth">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="bar_diameter">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="hole_diameter">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="head_level">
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
 </fieldConfiguration>
 <aliases>
  <alias field="fid" index="0" name="Fid" />
  <alias field="nail_id" index="1" name="Nail" />
  <alias field="site_id" index="2" name="Site" />
  <alias field="section_id" index="3" name="Section" />
  <alias field="row" index="4" name="Row" />
  <alias field="chainage" index="5" name="Chainage (m)" />
  <alias field="length" index="6" name="Length (m)" />
  <alias field="inclination" index="7" name="Inclination (°)" />
  <alias field="azimuth" index="8" name="Azimuth (°)" />
  <alias field="bar_diameter" index="9" name="Bar diameter (mm)" />
  <alias field="hole_diameter" index="10" name="Hole diameter (mm)" />
  <alias field="head_level" index="11" name="Head level (m)" />
  <alias field="zone" index="12" name="Zone" />
 </aliases>
 <defaults>
  <default applyOnUpdate="0" expression="" field="fid" />
  <default applyOnUpdate="0" expression="" field="nail_id" />
  <default applyOnUpdate="0" expression="" field="site_id" />
  <default applyOnUpdate="0" expression="" field="section_id" />
  <default applyOnUpdate="0" expression="" field="row" />
  <default applyOnUpdate="0" expression="" field="chainage" />
  <default applyOnUpdate="0" expression="" field="length" />
  <default applyOnUpdate="0" expression="" field="inclination" />
  <default applyOnUpdate="0" expression="" field="azimuth" />
  <default applyOnUpdate="0" expression="" field="bar_diameter" />
  <default applyOnUpdate="0" expression="" field="hole_diameter" />
  <default applyOnUpdate="0" expression="" field="head_level" />
  <default applyOnUpdate="0" expression="" field="zone" />
 </defaults>
 <constraints>
  <constraint constraints="3" exp_strength="0" field="fid" notnull_strength="1" unique_strength="1" />
  <constraint constraints="0" exp_strength="0" field="nail_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="site_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="section_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="row" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="chainage" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="length" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="inclination" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="azimuth" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="bar_diameter" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="hole_diameter" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="head_level" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="zone" notnull_strength="0" unique_strength="0" />
 </constraints>
 <constraintExpressions>
  <constraint desc="" exp="" field="fid" />
  <constraint desc="" exp="" field="nail_id" />
  <constraint desc="" exp="" field="site_id" />
  <constraint desc="" exp="" field="section_id" />
  <constraint desc="" exp="" field="row" />
  <constraint desc="" exp="" field="chainage" />
  <constraint desc="" exp="" field="length" />
  <constraint desc="" exp="" field="inclination" />
  <constraint desc="" exp="" field="azimuth" />
  <constraint desc="" exp="" field="bar_diameter" />
  <constraint desc="" exp="" field="hole_diameter" />
  <constraint desc="" exp="" field="head_level" />
  <constraint desc="" exp="" field="zone" />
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
 <previewExpression>'Nail ' || "nail_id"</previewExpression>
 <mapTip>&lt;div style="width:300px"&gt;&lt;b&gt;[% replace(nullif(to_string('Nail ' || "nail_id"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) %]&lt;/b&gt;
&lt;table&gt;
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Site&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string("site_id" || ', row ' || "row"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Length&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if(attribute('length_us') IS NULL, format_number("length", 1) || ' m', format_number(attribute('length_us'), 1) || ' ft') || ' at ' || format_number("inclination", 0) || '°'), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Bar&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if(attribute('bar_diameter_us') IS NULL, format_number("bar_diameter", 0) || ' mm', attribute('bar_diameter_us') || if(left(attribute('bar_diameter_us'), 1) = '#', '', ' in'))), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Hole&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if(attribute('hole_diameter_us') IS NULL, format_number("hole_diameter", 0) || ' mm', format_number(attribute('hole_diameter_us'), 1) || ' in')), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Head level&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if(attribute('head_level_us') IS NULL, format_number("head_level", 2) || ' m', format_number(attribute('head_level_us'), 2) || ' ft')), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
&lt;/table&gt;[% replace(nullif(to_string(''), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) %]&lt;/div&gt;</mapTip>
 <layerGeometryType>1</layerGeometryType>
</qgis>
