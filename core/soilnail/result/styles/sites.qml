<qgis hasScaleBasedVisibilityFlag="0" labelsEnabled="1" maxScale="0" minScale="100000000" readOnly="1" simplifyAlgorithm="0" simplifyDrawingHints="1" simplifyDrawingTol="1" simplifyLocal="1" simplifyMaxScale="1" styleCategories="LayerConfiguration|Symbology|Symbology3D|Labeling|Fields|Forms|MapTips|Rendering" symbologyReferenceScale="-1" version="3.22.16-Białowieża">
 <flags>
  <Identifiable>1</Identifiable>
  <Removable>1</Removable>
  <Searchable>1</Searchable>
  <Private>0</Private>
 </flags>
 <renderer-v2 attr="&quot;cost&quot; / maximum(&quot;cost&quot;)" enableorderby="0" forceraster="0" graduatedMethod="GraduatedColor" referencescale="-1" symbollevels="0" type="graduatedSymbol">
  <ranges>
   <range label="0% to 25% of the highest cost" lower="0.000000000000000" render="true" symbol="0" upper="0.250000000000000" />
   <range label="25% to 50% of the highest cost" lower="0.250000000000000" render="true" symbol="1" upper="0.500000000000000" />
   <range label="50% to 75% of the highest cost" lower="0.500000000000000" render="true" symbol="2" upper="0.750000000000000" />
   <range label="75% to 100% of the highest cost" lower="0.750000000000000" render="true" symbol="3" upper="1.000000000000000" />
  </ranges>
  <symbols>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="0" type="fill">
    <layer class="SimpleFill" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="color" type="QString" value="203,201,226,255" />
      <Option name="joinstyle" type="QString" value="round" />
      <Option name="offset" type="QString" value="0,0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="outline_color" type="QString" value="203,201,226,255" />
      <Option name="outline_style" type="QString" value="solid" />
      <Option name="outline_width" type="QString" value="3.2" />
      <Option name="outline_width_unit" type="QString" value="MM" />
      <Option name="style" type="QString" value="solid" />
     </Option>
    </layer>
   </symbol>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="1" type="fill">
    <layer class="SimpleFill" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="color" type="QString" value="158,154,200,255" />
      <Option name="joinstyle" type="QString" value="round" />
      <Option name="offset" type="QString" value="0,0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="outline_color" type="QString" value="158,154,200,255" />
      <Option name="outline_style" type="QString" value="solid" />
      <Option name="outline_width" type="QString" value="3.2" />
      <Option name="outline_width_unit" type="QString" value="MM" />
      <Option name="style" type="QString" value="solid" />
     </Option>
    </layer>
   </symbol>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="2" type="fill">
    <layer class="SimpleFill" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="color" type="QString" value="117,107,177,255" />
      <Option name="joinstyle" type="QString" value="round" />
      <Option name="offset" type="QString" value="0,0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="outline_color" type="QString" value="117,107,177,255" />
      <Option name="outline_style" type="QString" value="solid" />
      <Option name="outline_width" type="QString" value="3.2" />
      <Option name="outline_width_unit" type="QString" value="MM" />
      <Option name="style" type="QString" value="solid" />
     </Option>
    </layer>
   </symbol>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="3" type="fill">
    <layer class="SimpleFill" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="color" type="QString" value="63,0,125,255" />
      <Option name="joinstyle" type="QString" value="round" />
      <Option name="offset" type="QString" value="0,0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="outline_color" type="QString" value="63,0,125,255" />
      <Option name="outline_style" type="QString" value="solid" />
      <Option name="outline_width" type="QString" value="3.2" />
      <Option name="outline_width_unit" type="QString" value="MM" />
      <Option name="style" type="QString" value="solid" />
     </Option>
    </layer>
   </symbol>
  </symbols>
  <classificationMethod id="Custom">
   <symmetricMode astride="0" enabled="0" symmetrypoint="0" />
   <labelFormat format="%1 - %2" labelprecision="4" trimtrailingzeroes="1" />
   <parameters>
    <Option />
   </parameters>
   <extraInformation />
  </classificationMethod>
  <rotation />
  <sizescale />
 </renderer-v2>
 <labeling type="simple">
  <settings calloutType="simple">
   <text-style allowHtml="0" blendMode="0" capitalization="0" fieldName="concat(&quot;site_id&quot;, ': ', if(&quot;cost&quot; &gt;= 1e6, format_number(&quot;cost&quot; / 1e6, 1) || ' M', format_number(&quot;cost&quot;, 0)) || ' ' || &quot;currency&quot;, '\n' || if(&quot;remedy&quot; = 'nails', if(&quot;facing&quot; IS NULL, NULL, represent_value(&quot;facing&quot;)), if(&quot;remedy&quot; IS NULL, NULL, represent_value(&quot;remedy&quot;))), '\n' || if(&quot;saving&quot; &gt; 0, if(&quot;remedy&quot; = &quot;cheapest_remedy&quot;, 'Saves ', if(&quot;cheapest_remedy&quot; IS NULL, NULL, represent_value(&quot;cheapest_remedy&quot;)) || ' would save ') || if(&quot;saving&quot; &gt;= 1e6, format_number(&quot;saving&quot; / 1e6, 1) || ' M', format_number(&quot;saving&quot;, 0)) || ' ' || &quot;currency&quot;, NULL), if(&quot;deeper_slip&quot;, '\nHillside under target', ''))" fontFamily="Arial" fontItalic="0" fontKerning="1" fontLetterSpacing="0" fontSize="9" fontSizeMapUnitScale="3x:0,0,0,0,0,0" fontSizeUnit="Point" fontStrikeout="0" fontUnderline="0" fontWeight="50" fontWordSpacing="0" isExpression="1" legendString="Aa" multilineHeight="1" namedStyle="" previewBkgrdColor="255,255,255,255" textColor="26,26,26,255" textOpacity="1" textOrientation="horizontal" useSubstitutions="0">
    <families />
    <text-buffer bufferBlendMode="0" bufferColor="255,255,255,255" bufferDraw="1" bufferJoinStyle="128" bufferNoFill="1" bufferOpacity="1" bufferSize="0.80000000000000004" bufferSizeMapUnitScale="3x:0,0,0,0,0,0" bufferSizeUnits="MM" />
    <text-mask maskEnabled="0" maskJoinStyle="128" maskOpacity="1" maskSize="1.5" maskSizeMapUnitScale="3x:0,0,0,0,0,0" maskSizeUnits="MM" maskType="0" maskedSymbolLayers="" />
    <background shapeBlendMode="0" shapeBorderColor="128,128,128,255" shapeBorderWidth="0" shapeBorderWidthMapUnitScale="3x:0,0,0,0,0,0" shapeBorderWidthUnit="MM" shapeDraw="0" shapeFillColor="255,255,255,255" shapeJoinStyle="64" shapeOffsetMapUnitScale="3x:0,0,0,0,0,0" shapeOffsetUnit="MM" shapeOffsetX="0" shapeOffsetY="0" shapeOpacity="1" shapeRadiiMapUnitScale="3x:0,0,0,0,0,0" shapeRadiiUnit="MM" shapeRadiiX="0" shapeRadiiY="0" shapeRotation="0" shapeRotationType="0" shapeSVGFile="" shapeSizeMapUnitScale="3x:0,0,0,0,0,0" shapeSizeType="0" shapeSizeUnit="MM" shapeSizeX="0" shapeSizeY="0" shapeType="0">
     </background>
    <shadow shadowBlendMode="6" shadowColor="0,0,0,255" shadowDraw="0" shadowOffsetAngle="135" shadowOffsetDist="1" shadowOffsetGlobal="1" shadowOffsetMapUnitScale="3x:0,0,0,0,0,0" shadowOffsetUnit="MM" shadowOpacity="0.69999999999999996" shadowRadius="1.5" shadowRadiusAlphaOnly="0" shadowRadiusMapUnitScale="3x:0,0,0,0,0,0" shadowRadiusUnit="MM" shadowScale="100" shadowUnder="0" />
    <dd_properties>
     <Option type="Map">
      <Option name="name" type="QString" value="" />
      <Option name="properties" />
      <Option name="type" type="QString" value="collection" />
     </Option>
    </dd_properties>
    <substitutions />
   </text-style>
   <text-format addDirectionSymbol="0" autoWrapLength="0" decimals="3" formatNumbers="0" leftDirectionSymbol="&lt;" multilineAlign="3" placeDirectionSymbol="0" plussign="0" reverseDirectionSymbol="0" rightDirectionSymbol="&gt;" useMaxLineLengthForAutoWrap="1" wrapChar="" />
   <placement centroidInside="0" centroidWhole="0" dist="3" distMapUnitScale="3x:0,0,0,0,0,0" distUnits="MM" fitInPolygonOnly="0" geometryGenerator="" geometryGeneratorEnabled="0" geometryGeneratorType="PointGeometry" labelOffsetMapUnitScale="3x:0,0,0,0,0,0" layerType="UnknownGeometry" lineAnchorClipping="0" lineAnchorPercent="0.5" lineAnchorType="0" maxCurvedCharAngleIn="25" maxCurvedCharAngleOut="-25" offsetType="0" offsetUnits="MM" overrunDistance="0" overrunDistanceMapUnitScale="3x:0,0,0,0,0,0" overrunDistanceUnit="MM" placement="8" placementFlags="10" polygonPlacementFlags="2" predefinedPositionOrder="TR,TL,BR,BL,R,L,TSR,BSR" preserveRotation="1" priority="9" quadOffset="4" repeatDistance="0" repeatDistanceMapUnitScale="3x:0,0,0,0,0,0" repeatDistanceUnits="MM" rotationAngle="0" rotationUnit="AngleDegrees" xOffset="0" yOffset="0" />
   <rendering displayAll="0" drawLabels="1" fontLimitPixelSize="0" fontMaxPixelSize="10000" fontMinPixelSize="0" labelPerPart="0" limitNumLabels="0" maxNumLabels="2000" mergeLines="0" minFeatureSize="0" obstacle="1" obstacleFactor="1" obstacleType="1" scaleMax="0" scaleMin="0" scaleVisibility="0" unplacedVisibility="0" upsidedownLabels="0" zIndex="0" />
   <dd_properties>
    <Option type="Map">
     <Option name="name" type="QString" value="" />
     <Option name="properties" />
     <Option name="type" type="QString" value="collection" />
    </Option>
   </dd_properties>
   <callout type="simple">
    <Option type="Map">
     <Option name="anchorPoint" type="QString" value="pole_of_inaccessibility" />
     <Option name="blendMode" type="int" value="0" />
     <Option name="ddProperties" type="Map">
      <Option name="name" type="QString" value="" />
      <Option name="properties" />
      <Option name="type" type="QString" value="collection" />
     </Option>
     <Option name="drawToAllParts" type="bool" value="false" />
     <Option name="enabled" type="QString" value="0" />
     <Option name="labelAnchorPoint" type="QString" value="point_on_exterior" />
     <Option name="lineSymbol" type="QString" value="&lt;symbol type=&quot;line&quot; name=&quot;symbol&quot; clip_to_extent=&quot;1&quot; force_rhr=&quot;0&quot; alpha=&quot;1&quot;&gt;&lt;data_defined_properties&gt;&lt;Option type=&quot;Map&quot;&gt;&lt;Option type=&quot;QString&quot; name=&quot;name&quot; value=&quot;&quot;/&gt;&lt;Option name=&quot;properties&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;type&quot; value=&quot;collection&quot;/&gt;&lt;/Option&gt;&lt;/data_defined_properties&gt;&lt;layer pass=&quot;0&quot; class=&quot;SimpleLine&quot; enabled=&quot;1&quot; locked=&quot;0&quot;&gt;&lt;Option type=&quot;Map&quot;&gt;&lt;Option type=&quot;QString&quot; name=&quot;align_dash_pattern&quot; value=&quot;0&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;capstyle&quot; value=&quot;square&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;customdash&quot; value=&quot;5;2&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;customdash_map_unit_scale&quot; value=&quot;3x:0,0,0,0,0,0&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;customdash_unit&quot; value=&quot;MM&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;dash_pattern_offset&quot; value=&quot;0&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;dash_pattern_offset_map_unit_scale&quot; value=&quot;3x:0,0,0,0,0,0&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;dash_pattern_offset_unit&quot; value=&quot;MM&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;draw_inside_polygon&quot; value=&quot;0&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;joinstyle&quot; value=&quot;bevel&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;line_color&quot; value=&quot;60,60,60,255&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;line_style&quot; value=&quot;solid&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;line_width&quot; value=&quot;0.3&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;line_width_unit&quot; value=&quot;MM&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;offset&quot; value=&quot;0&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;offset_map_unit_scale&quot; value=&quot;3x:0,0,0,0,0,0&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;offset_unit&quot; value=&quot;MM&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;ring_filter&quot; value=&quot;0&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;trim_distance_end&quot; value=&quot;0&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;trim_distance_end_map_unit_scale&quot; value=&quot;3x:0,0,0,0,0,0&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;trim_distance_end_unit&quot; value=&quot;MM&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;trim_distance_start&quot; value=&quot;0&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;trim_distance_start_map_unit_scale&quot; value=&quot;3x:0,0,0,0,0,0&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;trim_distance_start_unit&quot; value=&quot;MM&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;tweak_dash_pattern_on_corners&quot; value=&quot;0&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;use_custom_dash&quot; value=&quot;0&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;width_map_unit_scale&quot; value=&quot;3x:0,0,0,0,0,0&quot;/&gt;&lt;/Option&gt;&lt;prop k=&quot;align_dash_pattern&quot; v=&quot;0&quot;/&gt;&lt;prop k=&quot;capstyle&quot; v=&quot;square&quot;/&gt;&lt;prop k=&quot;customdash&quot; v=&quot;5;2&quot;/&gt;&lt;prop k=&quot;customdash_map_unit_scale&quot; v=&quot;3x:0,0,0,0,0,0&quot;/&gt;&lt;prop k=&quot;customdash_unit&quot; v=&quot;MM&quot;/&gt;&lt;prop k=&quot;dash_pattern_offset&quot; v=&quot;0&quot;/&gt;&lt;prop k=&quot;dash_pattern_offset_map_unit_scale&quot; v=&quot;3x:0,0,0,0,0,0&quot;/&gt;&lt;prop k=&quot;dash_pattern_offset_unit&quot; v=&quot;MM&quot;/&gt;&lt;prop k=&quot;draw_inside_polygon&quot; v=&quot;0&quot;/&gt;&lt;prop k=&quot;joinstyle&quot; v=&quot;bevel&quot;/&gt;&lt;prop k=&quot;line_color&quot; v=&quot;60,60,60,255&quot;/&gt;&lt;prop k=&quot;line_style&quot; v=&quot;solid&quot;/&gt;&lt;prop k=&quot;line_width&quot; v=&quot;0.3&quot;/&gt;&lt;prop k=&quot;line_width_unit&quot; v=&quot;MM&quot;/&gt;&lt;prop k=&quot;offset&quot; v=&quot;0&quot;/&gt;&lt;prop k=&quot;offset_map_unit_scale&quot; v=&quot;3x:0,0,0,0,0,0&quot;/&gt;&lt;prop k=&quot;offset_unit&quot; v=&quot;MM&quot;/&gt;&lt;prop k=&quot;ring_filter&quot; v=&quot;0&quot;/&gt;&lt;prop k=&quot;trim_distance_end&quot; v=&quot;0&quot;/&gt;&lt;prop k=&quot;trim_distance_end_map_unit_scale&quot; v=&quot;3x:0,0,0,0,0,0&quot;/&gt;&lt;prop k=&quot;trim_distance_end_unit&quot; v=&quot;MM&quot;/&gt;&lt;prop k=&quot;trim_distance_start&quot; v=&quot;0&quot;/&gt;&lt;prop k=&quot;trim_distance_start_map_unit_scale&quot; v=&quot;3x:0,0,0,0,0,0&quot;/&gt;&lt;prop k=&quot;trim_distance_start_unit&quot; v=&quot;MM&quot;/&gt;&lt;prop k=&quot;tweak_dash_pattern_on_corners&quot; v=&quot;0&quot;/&gt;&lt;prop k=&quot;use_custom_dash&quot; v=&quot;0&quot;/&gt;&lt;prop k=&quot;width_map_unit_scale&quot; v=&quot;3x:0,0,0,0,0,0&quot;/&gt;&lt;data_defined_properties&gt;&lt;Option type=&quot;Map&quot;&gt;&lt;Option type=&quot;QString&quot; name=&quot;name&quot; value=&quot;&quot;/&gt;&lt;Option name=&quot;properties&quot;/&gt;&lt;Option type=&quot;QString&quot; name=&quot;type&quot; value=&quot;collection&quot;/&gt;&lt;/Option&gt;&lt;/data_defined_properties&gt;&lt;/layer&gt;&lt;/symbol&gt;" />
     <Option name="minLength" type="double" value="0" />
     <Option name="minLengthMapUnitScale" type="QString" value="3x:0,0,0,0,0,0" />
     <Option name="minLengthUnit" type="QString" value="MM" />
     <Option name="offsetFromAnchor" type="double" value="0" />
     <Option name="offsetFromAnchorMapUnitScale" type="QString" value="3x:0,0,0,0,0,0" />
     <Option name="offsetFromAnchorUnit" type="QString" value="MM" />
     <Option name="offsetFromLabel" type="double" value="0" />
     <Option name="offsetFromLabelMapUnitScale" type="QString" value="3x:0,0,0,0,0,0" />
     <Option name="offsetFromLabelUnit" type="QString" value="MM" />
    </Option>
   </callout>
  </settings>
 </labeling>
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
  <field configurationFlags="None" name="route">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="side">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="kind">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="chainage_from">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="chainage_to">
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
  <field configurationFlags="None" name="height">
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
  <field configurationFlags="None" name="section_count">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="ground_source">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="fos_existing">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="fos_nailed">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="fos_target">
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
  <field configurationFlags="None" name="facing_reason">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="true" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="layout">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="true" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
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
  <field configurationFlags="None" name="rate_book">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="warnings">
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
  <field configurationFlags="None" name="fos_overall">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="fos_overall_nailed">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="deeper_slip">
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
  <field configurationFlags="None" name="cheapest_remedy">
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
  <field configurationFlags="None" name="saving">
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
 </fieldConfiguration>
 <aliases>
  <alias field="fid" index="0" name="Fid" />
  <alias field="site_id" index="1" name="Site" />
  <alias field="route" index="2" name="Route" />
  <alias field="side" index="3" name="Side" />
  <alias field="kind" index="4" name="Kind" />
  <alias field="chainage_from" index="5" name="From chainage (m)" />
  <alias field="chainage_to" index="6" name="To chainage (m)" />
  <alias field="length" index="7" name="Length (m)" />
  <alias field="height" index="8" name="Height (m)" />
  <alias field="angle" index="9" name="Face angle (°)" />
  <alias field="section_count" index="10" name="Sections" />
  <alias field="ground_source" index="11" name="Source of the ground model" />
  <alias field="fos_existing" index="12" name="Factor of safety, existing" />
  <alias field="fos_nailed" index="13" name="Factor of safety, nailed" />
  <alias field="fos_target" index="14" name="Factor of safety, target" />
  <alias field="nail_count" index="15" name="Nails" />
  <alias field="nail_length" index="16" name="Total nail length (m)" />
  <alias field="face_area" index="17" name="True face area (m²)" />
  <alias field="facing" index="18" name="Facing" />
  <alias field="facing_reason" index="19" name="Why this facing" />
  <alias field="layout" index="20" name="Layout" />
  <alias field="cost" index="21" name="Cost" />
  <alias field="cost_low" index="22" name="Cost, low rates" />
  <alias field="cost_high" index="23" name="Cost, high rates" />
  <alias field="cost_per_m" index="24" name="Cost per metre of road" />
  <alias field="currency" index="25" name="Currency" />
  <alias field="rate_book" index="26" name="Rate book" />
  <alias field="warnings" index="27" name="Warnings" />
  <alias field="slope_id" index="28" name="Slope" />
  <alias field="fos_overall" index="29" name="Factor of safety, overall" />
  <alias field="fos_overall_nailed" index="30" name="Factor of safety, overall, nailed" />
  <alias field="deeper_slip" index="31" name="Deeper slip" />
  <alias field="remedy" index="32" name="Remedy" />
  <alias field="cheapest_remedy" index="33" name="Cheapest remedy" />
  <alias field="saving" index="34" name="Saving" />
  <alias field="land_area" index="35" name="Land taken (m²)" />
 </aliases>
 <defaults>
  <default applyOnUpdate="0" expression="" field="fid" />
  <default applyOnUpdate="0" expression="" field="site_id" />
  <default applyOnUpdate="0" expression="" field="route" />
  <default applyOnUpdate="0" expression="" field="side" />
  <default applyOnUpdate="0" expression="" field="kind" />
  <default applyOnUpdate="0" expression="" field="chainage_from" />
  <default applyOnUpdate="0" expression="" field="chainage_to" />
  <default applyOnUpdate="0" expression="" field="length" />
  <default applyOnUpdate="0" expression="" field="height" />
  <default applyOnUpdate="0" expression="" field="angle" />
  <default applyOnUpdate="0" expression="" field="section_count" />
  <default applyOnUpdate="0" expression="" field="ground_source" />
  <default applyOnUpdate="0" expression="" field="fos_existing" />
  <default applyOnUpdate="0" expression="" field="fos_nailed" />
  <default applyOnUpdate="0" expression="" field="fos_target" />
  <default applyOnUpdate="0" expression="" field="nail_count" />
  <default applyOnUpdate="0" expression="" field="nail_length" />
  <default applyOnUpdate="0" expression="" field="face_area" />
  <default applyOnUpdate="0" expression="" field="facing" />
  <default applyOnUpdate="0" expression="" field="facing_reason" />
  <default applyOnUpdate="0" expression="" field="layout" />
  <default applyOnUpdate="0" expression="" field="cost" />
  <default applyOnUpdate="0" expression="" field="cost_low" />
  <default applyOnUpdate="0" expression="" field="cost_high" />
  <default applyOnUpdate="0" expression="" field="cost_per_m" />
  <default applyOnUpdate="0" expression="" field="currency" />
  <default applyOnUpdate="0" expression="" field="rate_book" />
  <default applyOnUpdate="0" expression="" field="warnings" />
  <default applyOnUpdate="0" expression="" field="slope_id" />
  <default applyOnUpdate="0" expression="" field="fos_overall" />
  <default applyOnUpdate="0" expression="" field="fos_overall_nailed" />
  <default applyOnUpdate="0" expression="" field="deeper_slip" />
  <default applyOnUpdate="0" expression="" field="remedy" />
  <default applyOnUpdate="0" expression="" field="cheapest_remedy" />
  <default applyOnUpdate="0" expression="" field="saving" />
  <default applyOnUpdate="0" expression="" field="land_area" />
 </defaults>
 <constraints>
  <constraint constraints="3" exp_strength="0" field="fid" notnull_strength="1" unique_strength="1" />
  <constraint constraints="0" exp_strength="0" field="site_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="route" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="side" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="kind" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="chainage_from" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="chainage_to" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="length" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="height" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="angle" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="section_count" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="ground_source" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="fos_existing" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="fos_nailed" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="fos_target" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="nail_count" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="nail_length" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="face_area" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="facing" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="facing_reason" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="layout" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cost" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cost_low" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cost_high" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cost_per_m" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="currency" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="rate_book" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="warnings" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="slope_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="fos_overall" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="fos_overall_nailed" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="deeper_slip" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="remedy" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cheapest_remedy" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="saving" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="land_area" notnull_strength="0" unique_strength="0" />
 </constraints>
 <constraintExpressions>
  <constraint desc="" exp="" field="fid" />
  <constraint desc="" exp="" field="site_id" />
  <constraint desc="" exp="" field="route" />
  <constraint desc="" exp="" field="side" />
  <constraint desc="" exp="" field="kind" />
  <constraint desc="" exp="" field="chainage_from" />
  <constraint desc="" exp="" field="chainage_to" />
  <constraint desc="" exp="" field="length" />
  <constraint desc="" exp="" field="height" />
  <constraint desc="" exp="" field="angle" />
  <constraint desc="" exp="" field="section_count" />
  <constraint desc="" exp="" field="ground_source" />
  <constraint desc="" exp="" field="fos_existing" />
  <constraint desc="" exp="" field="fos_nailed" />
  <constraint desc="" exp="" field="fos_target" />
  <constraint desc="" exp="" field="nail_count" />
  <constraint desc="" exp="" field="nail_length" />
  <constraint desc="" exp="" field="face_area" />
  <constraint desc="" exp="" field="facing" />
  <constraint desc="" exp="" field="facing_reason" />
  <constraint desc="" exp="" field="layout" />
  <constraint desc="" exp="" field="cost" />
  <constraint desc="" exp="" field="cost_low" />
  <constraint desc="" exp="" field="cost_high" />
  <constraint desc="" exp="" field="cost_per_m" />
  <constraint desc="" exp="" field="currency" />
  <constraint desc="" exp="" field="rate_book" />
  <constraint desc="" exp="" field="warnings" />
  <constraint desc="" exp="" field="slope_id" />
  <constraint desc="" exp="" field="fos_overall" />
  <constraint desc="" exp="" field="fos_overall_nailed" />
  <constraint desc="" exp="" field="deeper_slip" />
  <constraint desc="" exp="" field="remedy" />
  <constraint desc="" exp="" field="cheapest_remedy" />
  <constraint desc="" exp="" field="saving" />
  <constraint desc="" exp="" field="land_area" />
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
 <previewExpression>"site_id"</previewExpression>
 <mapTip>&lt;div style="width:300px"&gt;&lt;b&gt;[% replace(nullif(to_string("site_id"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) %]&lt;/b&gt;
&lt;table&gt;
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Chainage&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if(attribute('chainage_from_us') IS NULL, format_number("chainage_from", 0) || ' to ' || format_number("chainage_to", 0) || ' m', attribute('chainage_from_us') || ' to ' || attribute('chainage_to_us')) || ', ' || "side"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Slope&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if(attribute('height_us') IS NULL, format_number("height", 1) || ' m', format_number(attribute('height_us'), 1) || ' ft') || ' at ' || format_number("angle", 0) || '°'), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Part of&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string("slope_id"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Factor of safety&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(nullif(concat(format_number("fos_existing", 2), ' → ' || format_number("fos_nailed", 2)), '') || ' (target ' || format_number("fos_target", 2) || ')'), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;With the hillside&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("deeper_slip", concat(format_number("fos_overall", 2), ' → ' || format_number("fos_overall_nailed", 2), ': misses the target'), NULL)), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Ground&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string("ground_source"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Nails&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string("nail_count" || ', ' || if(attribute('nail_length_us') IS NULL, format_number("nail_length", 0) || ' m', format_number(attribute('nail_length_us'), 0) || ' ft') || ' in all'), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Remedy&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("remedy" IS NULL, NULL, represent_value("remedy"))), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Facing&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("facing" IS NULL, NULL, represent_value("facing"))), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Cost&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(format_number("cost", 0) || ' ' || "currency"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Against nails&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("saving" &gt; 0, if("remedy" = "cheapest_remedy", 'Saves ', if("cheapest_remedy" IS NULL, NULL, represent_value("cheapest_remedy")) || ' would save ') || if("saving" &gt;= 1e6, format_number("saving" / 1e6, 1) || ' M', format_number("saving", 0)) || ' ' || "currency", NULL)), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Priced in&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string("rate_book"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
&lt;/table&gt;[% replace(nullif(to_string(''), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) %]&lt;/div&gt;</mapTip>
 <layerGeometryType>2</layerGeometryType>
</qgis>
