<qgis hasScaleBasedVisibilityFlag="0" labelsEnabled="1" maxScale="0" minScale="100000000" readOnly="1" simplifyAlgorithm="0" simplifyDrawingHints="1" simplifyDrawingTol="1" simplifyLocal="1" simplifyMaxScale="1" styleCategories="LayerConfiguration|Symbology|Symbology3D|Labeling|Fields|Forms|MapTips|Rendering" symbologyReferenceScale="-1" version="3.22.16-Białowieża">
 <flags>
  <Identifiable>1</Identifiable>
  <Removable>1</Removable>
  <Searchable>1</Searchable>
  <Private>0</Private>
 </flags>
 <renderer-v2 enableorderby="0" forceraster="0" referencescale="-1" symbollevels="0" type="RuleRenderer">
  <rules key="rule-0">
   <rule filter="&quot;status&quot; = 'designed' AND &quot;funded&quot;" key="rule-1" label="Within the budget" symbol="0" />
   <rule filter="&quot;status&quot; = 'designed' AND NOT &quot;funded&quot;" key="rule-2" label="Beyond the budget" symbol="1" />
   <rule filter="&quot;status&quot; = 'designed' AND &quot;funded&quot; IS NULL" key="rule-3" label="Site, no budget set" symbol="2" />
   <rule filter="&quot;status&quot; = 'no_design'" key="rule-4" label="Unsafe, with no design" symbol="3" />
   <rule filter="&quot;status&quot; = 'adequate'" key="rule-5" label="Meets the target, but in doubt" symbol="4" />
  </rules>
  <symbols>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="0" type="marker">
    <layer class="SimpleMarker" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="angle" type="QString" value="0" />
      <Option name="cap_style" type="QString" value="square" />
      <Option name="color" type="QString" value="136,204,238,255" />
      <Option name="horizontal_anchor_point" type="QString" value="1" />
      <Option name="joinstyle" type="QString" value="bevel" />
      <Option name="name" type="QString" value="circle" />
      <Option name="offset" type="QString" value="0,0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="outline_color" type="QString" value="0,0,0,255" />
      <Option name="outline_style" type="QString" value="solid" />
      <Option name="outline_width" type="QString" value="0.2" />
      <Option name="outline_width_unit" type="QString" value="MM" />
      <Option name="scale_method" type="QString" value="diameter" />
      <Option name="size" type="QString" value="5.5" />
      <Option name="size_unit" type="QString" value="MM" />
      <Option name="vertical_anchor_point" type="QString" value="1" />
     </Option>
    </layer>
   </symbol>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="1" type="marker">
    <layer class="SimpleMarker" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="angle" type="QString" value="0" />
      <Option name="cap_style" type="QString" value="square" />
      <Option name="color" type="QString" value="255,255,255,255" />
      <Option name="horizontal_anchor_point" type="QString" value="1" />
      <Option name="joinstyle" type="QString" value="bevel" />
      <Option name="name" type="QString" value="circle" />
      <Option name="offset" type="QString" value="0,0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="outline_color" type="QString" value="0,0,0,255" />
      <Option name="outline_style" type="QString" value="solid" />
      <Option name="outline_width" type="QString" value="0.2" />
      <Option name="outline_width_unit" type="QString" value="MM" />
      <Option name="scale_method" type="QString" value="diameter" />
      <Option name="size" type="QString" value="5.5" />
      <Option name="size_unit" type="QString" value="MM" />
      <Option name="vertical_anchor_point" type="QString" value="1" />
     </Option>
    </layer>
   </symbol>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="2" type="marker">
    <layer class="SimpleMarker" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="angle" type="QString" value="0" />
      <Option name="cap_style" type="QString" value="square" />
      <Option name="color" type="QString" value="238,238,187,255" />
      <Option name="horizontal_anchor_point" type="QString" value="1" />
      <Option name="joinstyle" type="QString" value="bevel" />
      <Option name="name" type="QString" value="circle" />
      <Option name="offset" type="QString" value="0,0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="outline_color" type="QString" value="0,0,0,255" />
      <Option name="outline_style" type="QString" value="solid" />
      <Option name="outline_width" type="QString" value="0.2" />
      <Option name="outline_width_unit" type="QString" value="MM" />
      <Option name="scale_method" type="QString" value="diameter" />
      <Option name="size" type="QString" value="5.5" />
      <Option name="size_unit" type="QString" value="MM" />
      <Option name="vertical_anchor_point" type="QString" value="1" />
     </Option>
    </layer>
   </symbol>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="3" type="marker">
    <layer class="SimpleMarker" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="angle" type="QString" value="0" />
      <Option name="cap_style" type="QString" value="square" />
      <Option name="color" type="QString" value="255,204,204,255" />
      <Option name="horizontal_anchor_point" type="QString" value="1" />
      <Option name="joinstyle" type="QString" value="bevel" />
      <Option name="name" type="QString" value="square" />
      <Option name="offset" type="QString" value="0,0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="outline_color" type="QString" value="0,0,0,255" />
      <Option name="outline_style" type="QString" value="solid" />
      <Option name="outline_width" type="QString" value="0.2" />
      <Option name="outline_width_unit" type="QString" value="MM" />
      <Option name="scale_method" type="QString" value="diameter" />
      <Option name="size" type="QString" value="5.5" />
      <Option name="size_unit" type="QString" value="MM" />
      <Option name="vertical_anchor_point" type="QString" value="1" />
     </Option>
    </layer>
   </symbol>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="4" type="marker">
    <layer class="SimpleMarker" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="angle" type="QString" value="0" />
      <Option name="cap_style" type="QString" value="square" />
      <Option name="color" type="QString" value="255,255,255,255" />
      <Option name="horizontal_anchor_point" type="QString" value="1" />
      <Option name="joinstyle" type="QString" value="bevel" />
      <Option name="name" type="QString" value="diamond" />
      <Option name="offset" type="QString" value="0,0" />
      <Option name="offset_unit" type="QString" value="MM" />
      <Option name="outline_color" type="QString" value="0,0,0,255" />
      <Option name="outline_style" type="QString" value="solid" />
      <Option name="outline_width" type="QString" value="0.2" />
      <Option name="outline_width_unit" type="QString" value="MM" />
      <Option name="scale_method" type="QString" value="diameter" />
      <Option name="size" type="QString" value="5.5" />
      <Option name="size_unit" type="QString" value="MM" />
      <Option name="vertical_anchor_point" type="QString" value="1" />
     </Option>
    </layer>
   </symbol>
  </symbols>
 </renderer-v2>
 <labeling type="simple">
  <settings calloutType="simple">
   <text-style allowHtml="0" blendMode="0" capitalization="0" fieldName="&quot;rank&quot;" fontFamily="Arial" fontItalic="0" fontKerning="1" fontLetterSpacing="0" fontSize="9" fontSizeMapUnitScale="3x:0,0,0,0,0,0" fontSizeUnit="Point" fontStrikeout="0" fontUnderline="0" fontWeight="50" fontWordSpacing="0" isExpression="1" legendString="Aa" multilineHeight="1" namedStyle="" previewBkgrdColor="255,255,255,255" textColor="26,26,26,255" textOpacity="1" textOrientation="horizontal" useSubstitutions="0">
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
   <placement centroidInside="0" centroidWhole="0" dist="0" distMapUnitScale="3x:0,0,0,0,0,0" distUnits="MM" fitInPolygonOnly="0" geometryGenerator="" geometryGeneratorEnabled="0" geometryGeneratorType="PointGeometry" labelOffsetMapUnitScale="3x:0,0,0,0,0,0" layerType="UnknownGeometry" lineAnchorClipping="0" lineAnchorPercent="0.5" lineAnchorType="0" maxCurvedCharAngleIn="25" maxCurvedCharAngleOut="-25" offsetType="0" offsetUnits="MM" overrunDistance="0" overrunDistanceMapUnitScale="3x:0,0,0,0,0,0" overrunDistanceUnit="MM" placement="1" placementFlags="10" polygonPlacementFlags="2" predefinedPositionOrder="TR,TL,BR,BL,R,L,TSR,BSR" preserveRotation="1" priority="10" quadOffset="4" repeatDistance="0" repeatDistanceMapUnitScale="3x:0,0,0,0,0,0" repeatDistanceUnits="MM" rotationAngle="0" rotationUnit="AngleDegrees" xOffset="0" yOffset="0" />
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
  <field configurationFlags="None" name="rank">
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
  <field configurationFlags="None" name="status">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="No slope" type="QString" value="no_slope" />
       </Option>
       <Option type="Map">
        <Option name="No terrain data" type="QString" value="no_data" />
       </Option>
       <Option type="Map">
        <Option name="Not analysed" type="QString" value="not_analysed" />
       </Option>
       <Option type="Map">
        <Option name="Adequate" type="QString" value="adequate" />
       </Option>
       <Option type="Map">
        <Option name="Works designed" type="QString" value="designed" />
       </Option>
       <Option type="Map">
        <Option name="Under target, no design" type="QString" value="no_design" />
       </Option>
       <Option type="Map">
        <Option name="Analysis failed" type="QString" value="error" />
       </Option>
      </Option>
     </Option>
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
  <field configurationFlags="None" name="section_id">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="consequence">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="scenario">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="pf_existing">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="pf_nailed">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="pf_resolution">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="slip_volume">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="risk">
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
  <field configurationFlags="None" name="funded">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="note">
   <editWidget type="">
    <config>
     <Option />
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
  <field configurationFlags="None" name="untreated">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="No design reaches the target" type="QString" value="not_feasible" />
       </Option>
       <Option type="Map">
        <Option name="No soil explains the face" type="QString" value="inspect" />
       </Option>
       <Option type="Map">
        <Option name="Hillside under target" type="QString" value="hillside" />
       </Option>
       <Option type="Map">
        <Option name="Under target, above the trigger" type="QString" value="monitor" />
       </Option>
       <Option type="Map">
        <Option name="Under target, accepted" type="QString" value="accepted" />
       </Option>
       <Option type="Map">
        <Option name="Structure, not analysed" type="QString" value="structure" />
       </Option>
       <Option type="Map">
        <Option name="Excluded, not analysed" type="QString" value="excluded" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="funded_remedy">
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
 </fieldConfiguration>
 <aliases>
  <alias field="fid" index="0" name="Fid" />
  <alias field="rank" index="1" name="Rank" />
  <alias field="site_id" index="2" name="Site" />
  <alias field="status" index="3" name="Status" />
  <alias field="route" index="4" name="Route" />
  <alias field="side" index="5" name="Side" />
  <alias field="chainage_from" index="6" name="From chainage (m)" />
  <alias field="chainage_to" index="7" name="To chainage (m)" />
  <alias field="section_id" index="8" name="Section" />
  <alias field="consequence" index="9" name="Consequence" />
  <alias field="scenario" index="10" name="Scenario" />
  <alias field="pf_existing" index="11" name="Probability of failure, existing" />
  <alias field="pf_nailed" index="12" name="Probability of failure, nailed" />
  <alias field="pf_resolution" index="13" name="Least probability resolved" />
  <alias field="slip_volume" index="14" name="Volume of the slip (m³)" />
  <alias field="risk" index="15" name="Risk" />
  <alias field="risk_removed" index="16" name="Risk removed" />
  <alias field="cost" index="17" name="Cost" />
  <alias field="currency" index="18" name="Currency" />
  <alias field="funded" index="19" name="Funded" />
  <alias field="note" index="20" name="Note" />
  <alias field="slope_id" index="21" name="Slope" />
  <alias field="untreated" index="22" name="Why it has no works" />
  <alias field="funded_remedy" index="23" name="Remedy funded" />
 </aliases>
 <defaults>
  <default applyOnUpdate="0" expression="" field="fid" />
  <default applyOnUpdate="0" expression="" field="rank" />
  <default applyOnUpdate="0" expression="" field="site_id" />
  <default applyOnUpdate="0" expression="" field="status" />
  <default applyOnUpdate="0" expression="" field="route" />
  <default applyOnUpdate="0" expression="" field="side" />
  <default applyOnUpdate="0" expression="" field="chainage_from" />
  <default applyOnUpdate="0" expression="" field="chainage_to" />
  <default applyOnUpdate="0" expression="" field="section_id" />
  <default applyOnUpdate="0" expression="" field="consequence" />
  <default applyOnUpdate="0" expression="" field="scenario" />
  <default applyOnUpdate="0" expression="" field="pf_existing" />
  <default applyOnUpdate="0" expression="" field="pf_nailed" />
  <default applyOnUpdate="0" expression="" field="pf_resolution" />
  <default applyOnUpdate="0" expression="" field="slip_volume" />
  <default applyOnUpdate="0" expression="" field="risk" />
  <default applyOnUpdate="0" expression="" field="risk_removed" />
  <default applyOnUpdate="0" expression="" field="cost" />
  <default applyOnUpdate="0" expression="" field="currency" />
  <default applyOnUpdate="0" expression="" field="funded" />
  <default applyOnUpdate="0" expression="" field="note" />
  <default applyOnUpdate="0" expression="" field="slope_id" />
  <default applyOnUpdate="0" expression="" field="untreated" />
  <default applyOnUpdate="0" expression="" field="funded_remedy" />
 </defaults>
 <constraints>
  <constraint constraints="3" exp_strength="0" field="fid" notnull_strength="1" unique_strength="1" />
  <constraint constraints="0" exp_strength="0" field="rank" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="site_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="status" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="route" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="side" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="chainage_from" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="chainage_to" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="section_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="consequence" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="scenario" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="pf_existing" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="pf_nailed" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="pf_resolution" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="slip_volume" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="risk" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="risk_removed" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cost" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="currency" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="funded" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="note" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="slope_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="untreated" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="funded_remedy" notnull_strength="0" unique_strength="0" />
 </constraints>
 <constraintExpressions>
  <constraint desc="" exp="" field="fid" />
  <constraint desc="" exp="" field="rank" />
  <constraint desc="" exp="" field="site_id" />
  <constraint desc="" exp="" field="status" />
  <constraint desc="" exp="" field="route" />
  <constraint desc="" exp="" field="side" />
  <constraint desc="" exp="" field="chainage_from" />
  <constraint desc="" exp="" field="chainage_to" />
  <constraint desc="" exp="" field="section_id" />
  <constraint desc="" exp="" field="consequence" />
  <constraint desc="" exp="" field="scenario" />
  <constraint desc="" exp="" field="pf_existing" />
  <constraint desc="" exp="" field="pf_nailed" />
  <constraint desc="" exp="" field="pf_resolution" />
  <constraint desc="" exp="" field="slip_volume" />
  <constraint desc="" exp="" field="risk" />
  <constraint desc="" exp="" field="risk_removed" />
  <constraint desc="" exp="" field="cost" />
  <constraint desc="" exp="" field="currency" />
  <constraint desc="" exp="" field="funded" />
  <constraint desc="" exp="" field="note" />
  <constraint desc="" exp="" field="slope_id" />
  <constraint desc="" exp="" field="untreated" />
  <constraint desc="" exp="" field="funded_remedy" />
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
 <previewExpression>'Priority ' || "rank" || ': ' || "site_id"</previewExpression>
 <mapTip>&lt;div style="width:300px"&gt;&lt;b&gt;[% replace(nullif(to_string('Priority ' || "rank" || ': ' || "site_id"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) %]&lt;/b&gt;
&lt;table&gt;
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Status&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("status" IS NULL, NULL, represent_value("status"))), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Slope&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string("slope_id"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;No works&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("untreated" IS NULL, NULL, represent_value("untreated"))), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Consequence&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string("consequence"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Scenario&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string("scenario"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Probability of failure&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("pf_existing" &lt; "pf_resolution", 'under ', '') || round(100 * if("pf_existing" &lt; "pf_resolution", "pf_resolution", "pf_existing"), if(if("pf_existing" &lt; "pf_resolution", "pf_resolution", "pf_existing") &lt; 0.001, 4, 2)) || ' %'), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Once nailed&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("pf_nailed" &lt; "pf_resolution", 'under ', '') || round(100 * if("pf_nailed" &lt; "pf_resolution", "pf_resolution", "pf_nailed"), if(if("pf_nailed" &lt; "pf_resolution", "pf_resolution", "pf_nailed") &lt; 0.001, 4, 2)) || ' %'), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Slip&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if(attribute('slip_volume_us') IS NULL, format_number("slip_volume", 0) || ' m³', format_number(attribute('slip_volume_us'), 0) || ' cu yd')), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Cost&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(format_number("cost", 0) || ' ' || "currency"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
&lt;/table&gt;[% replace(nullif(to_string("note"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) %]&lt;/div&gt;</mapTip>
 <layerGeometryType>0</layerGeometryType>
</qgis>
