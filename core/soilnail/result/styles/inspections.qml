<qgis hasScaleBasedVisibilityFlag="0" labelsEnabled="0" maxScale="0" minScale="100000000" readOnly="0" simplifyAlgorithm="0" simplifyDrawingHints="1" simplifyDrawingTol="1" simplifyLocal="1" simplifyMaxScale="1" styleCategories="LayerConfiguration|Symbology|Symbology3D|Labeling|Fields|Forms|MapTips|Rendering" symbologyReferenceScale="-1" version="3.22.16-Białowieża">
 <flags>
  <Identifiable>1</Identifiable>
  <Removable>1</Removable>
  <Searchable>1</Searchable>
  <Private>0</Private>
 </flags>
 <renderer-v2 enableorderby="0" forceraster="0" referencescale="-1" symbollevels="0" type="RuleRenderer">
  <rules key="rule-0">
   <rule filter="array_contains(array(&quot;vegetation&quot;, &quot;mesh&quot;, &quot;grid_beam&quot;, &quot;shotcrete&quot;, &quot;pillows&quot;), 'poor')" key="rule-1" label="Poor" symbol="0" />
   <rule filter="(array_contains(array(&quot;vegetation&quot;, &quot;mesh&quot;, &quot;grid_beam&quot;, &quot;shotcrete&quot;, &quot;pillows&quot;), 'fair') OR array_contains(array(&quot;local_failure&quot;, &quot;erosion&quot;, &quot;scour&quot;, &quot;slope_bulging&quot;, &quot;tension_cracks&quot;, &quot;slope_seepage&quot;, &quot;slope_other&quot;, &quot;cracking&quot;, &quot;facing_bulging&quot;, &quot;leaching&quot;, &quot;facing_other&quot;), 'yes')) AND NOT array_contains(array(&quot;vegetation&quot;, &quot;mesh&quot;, &quot;grid_beam&quot;, &quot;shotcrete&quot;, &quot;pillows&quot;), 'poor')" key="rule-2" label="Fair, or signs of distress" symbol="1" />
   <rule filter="array_contains(array(&quot;vegetation&quot;, &quot;mesh&quot;, &quot;grid_beam&quot;, &quot;shotcrete&quot;, &quot;pillows&quot;), 'good') AND NOT array_contains(array(&quot;vegetation&quot;, &quot;mesh&quot;, &quot;grid_beam&quot;, &quot;shotcrete&quot;, &quot;pillows&quot;), 'poor') AND NOT (array_contains(array(&quot;vegetation&quot;, &quot;mesh&quot;, &quot;grid_beam&quot;, &quot;shotcrete&quot;, &quot;pillows&quot;), 'fair') OR array_contains(array(&quot;local_failure&quot;, &quot;erosion&quot;, &quot;scour&quot;, &quot;slope_bulging&quot;, &quot;tension_cracks&quot;, &quot;slope_seepage&quot;, &quot;slope_other&quot;, &quot;cracking&quot;, &quot;facing_bulging&quot;, &quot;leaching&quot;, &quot;facing_other&quot;), 'yes'))" key="rule-3" label="Good" symbol="2" />
   <rule filter="ELSE" key="rule-4" label="Not rated" symbol="3" />
  </rules>
  <symbols>
   <symbol alpha="1" clip_to_extent="1" force_rhr="0" name="0" type="marker">
    <layer class="SimpleMarker" enabled="1" locked="0" pass="0">
     <Option type="Map">
      <Option name="angle" type="QString" value="0" />
      <Option name="cap_style" type="QString" value="square" />
      <Option name="color" type="QString" value="165,15,21,255" />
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
      <Option name="size" type="QString" value="4" />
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
      <Option name="color" type="QString" value="230,159,0,255" />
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
      <Option name="size" type="QString" value="4" />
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
      <Option name="color" type="QString" value="0,114,178,255" />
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
      <Option name="size" type="QString" value="4" />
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
      <Option name="size" type="QString" value="4" />
      <Option name="size_unit" type="QString" value="MM" />
      <Option name="vertical_anchor_point" type="QString" value="1" />
     </Option>
    </layer>
   </symbol>
  </symbols>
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
  <field configurationFlags="None" name="inspected_on">
   <editWidget type="DateTime">
    <config>
     <Option type="Map">
      <Option name="allow_null" type="bool" value="true" />
      <Option name="calendar_popup" type="bool" value="true" />
      <Option name="display_format" type="QString" value="yyyy-MM-dd" />
      <Option name="field_format" type="QString" value="yyyy-MM-dd" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="inspector">
   <editWidget type="">
    <config>
     <Option />
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="completed_on">
   <editWidget type="DateTime">
    <config>
     <Option type="Map">
      <Option name="allow_null" type="bool" value="true" />
      <Option name="calendar_popup" type="bool" value="true" />
      <Option name="display_format" type="QString" value="yyyy-MM-dd" />
      <Option name="field_format" type="QString" value="yyyy-MM-dd" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="vegetation">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="Good" type="QString" value="good" />
       </Option>
       <Option type="Map">
        <Option name="Fair" type="QString" value="fair" />
       </Option>
       <Option type="Map">
        <Option name="Poor" type="QString" value="poor" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="mesh">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="Good" type="QString" value="good" />
       </Option>
       <Option type="Map">
        <Option name="Fair" type="QString" value="fair" />
       </Option>
       <Option type="Map">
        <Option name="Poor" type="QString" value="poor" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="grid_beam">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="Good" type="QString" value="good" />
       </Option>
       <Option type="Map">
        <Option name="Fair" type="QString" value="fair" />
       </Option>
       <Option type="Map">
        <Option name="Poor" type="QString" value="poor" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="shotcrete">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="Good" type="QString" value="good" />
       </Option>
       <Option type="Map">
        <Option name="Fair" type="QString" value="fair" />
       </Option>
       <Option type="Map">
        <Option name="Poor" type="QString" value="poor" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="pillows">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="Good" type="QString" value="good" />
       </Option>
       <Option type="Map">
        <Option name="Fair" type="QString" value="fair" />
       </Option>
       <Option type="Map">
        <Option name="Poor" type="QString" value="poor" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="local_failure">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="No" type="QString" value="no" />
       </Option>
       <Option type="Map">
        <Option name="Yes" type="QString" value="yes" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="local_failure_notes">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="false" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="local_failure_photo">
   <editWidget type="ExternalResource">
    <config>
     <Option type="Map">
      <Option name="FileWidget" type="bool" value="true" />
      <Option name="FileWidgetButton" type="bool" value="true" />
      <Option name="RelativeStorage" type="int" value="1" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="erosion">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="No" type="QString" value="no" />
       </Option>
       <Option type="Map">
        <Option name="Yes" type="QString" value="yes" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="erosion_notes">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="false" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="erosion_photo">
   <editWidget type="ExternalResource">
    <config>
     <Option type="Map">
      <Option name="FileWidget" type="bool" value="true" />
      <Option name="FileWidgetButton" type="bool" value="true" />
      <Option name="RelativeStorage" type="int" value="1" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="scour">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="No" type="QString" value="no" />
       </Option>
       <Option type="Map">
        <Option name="Yes" type="QString" value="yes" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="scour_notes">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="false" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="scour_photo">
   <editWidget type="ExternalResource">
    <config>
     <Option type="Map">
      <Option name="FileWidget" type="bool" value="true" />
      <Option name="FileWidgetButton" type="bool" value="true" />
      <Option name="RelativeStorage" type="int" value="1" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="slope_bulging">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="No" type="QString" value="no" />
       </Option>
       <Option type="Map">
        <Option name="Yes" type="QString" value="yes" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="slope_bulging_notes">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="false" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="slope_bulging_photo">
   <editWidget type="ExternalResource">
    <config>
     <Option type="Map">
      <Option name="FileWidget" type="bool" value="true" />
      <Option name="FileWidgetButton" type="bool" value="true" />
      <Option name="RelativeStorage" type="int" value="1" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="tension_cracks">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="No" type="QString" value="no" />
       </Option>
       <Option type="Map">
        <Option name="Yes" type="QString" value="yes" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="tension_cracks_notes">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="false" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="tension_cracks_photo">
   <editWidget type="ExternalResource">
    <config>
     <Option type="Map">
      <Option name="FileWidget" type="bool" value="true" />
      <Option name="FileWidgetButton" type="bool" value="true" />
      <Option name="RelativeStorage" type="int" value="1" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="slope_seepage">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="No" type="QString" value="no" />
       </Option>
       <Option type="Map">
        <Option name="Yes" type="QString" value="yes" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="slope_seepage_notes">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="false" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="slope_seepage_photo">
   <editWidget type="ExternalResource">
    <config>
     <Option type="Map">
      <Option name="FileWidget" type="bool" value="true" />
      <Option name="FileWidgetButton" type="bool" value="true" />
      <Option name="RelativeStorage" type="int" value="1" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="slope_other">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="No" type="QString" value="no" />
       </Option>
       <Option type="Map">
        <Option name="Yes" type="QString" value="yes" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="slope_other_notes">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="false" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="slope_other_photo">
   <editWidget type="ExternalResource">
    <config>
     <Option type="Map">
      <Option name="FileWidget" type="bool" value="true" />
      <Option name="FileWidgetButton" type="bool" value="true" />
      <Option name="RelativeStorage" type="int" value="1" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="cracking">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="No" type="QString" value="no" />
       </Option>
       <Option type="Map">
        <Option name="Yes" type="QString" value="yes" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="cracking_notes">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="false" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="cracking_photo">
   <editWidget type="ExternalResource">
    <config>
     <Option type="Map">
      <Option name="FileWidget" type="bool" value="true" />
      <Option name="FileWidgetButton" type="bool" value="true" />
      <Option name="RelativeStorage" type="int" value="1" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="facing_bulging">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="No" type="QString" value="no" />
       </Option>
       <Option type="Map">
        <Option name="Yes" type="QString" value="yes" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="facing_bulging_notes">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="false" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="facing_bulging_photo">
   <editWidget type="ExternalResource">
    <config>
     <Option type="Map">
      <Option name="FileWidget" type="bool" value="true" />
      <Option name="FileWidgetButton" type="bool" value="true" />
      <Option name="RelativeStorage" type="int" value="1" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="leaching">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="No" type="QString" value="no" />
       </Option>
       <Option type="Map">
        <Option name="Yes" type="QString" value="yes" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="leaching_notes">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="false" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="leaching_photo">
   <editWidget type="ExternalResource">
    <config>
     <Option type="Map">
      <Option name="FileWidget" type="bool" value="true" />
      <Option name="FileWidgetButton" type="bool" value="true" />
      <Option name="RelativeStorage" type="int" value="1" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="facing_other">
   <editWidget type="ValueMap">
    <config>
     <Option type="Map">
      <Option name="map" type="List">
       <Option type="Map">
        <Option name="Not checked" type="QString" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}" />
       </Option>
       <Option type="Map">
        <Option name="No" type="QString" value="no" />
       </Option>
       <Option type="Map">
        <Option name="Yes" type="QString" value="yes" />
       </Option>
      </Option>
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="facing_other_notes">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="false" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="facing_other_photo">
   <editWidget type="ExternalResource">
    <config>
     <Option type="Map">
      <Option name="FileWidget" type="bool" value="true" />
      <Option name="FileWidgetButton" type="bool" value="true" />
      <Option name="RelativeStorage" type="int" value="1" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="remarks">
   <editWidget type="TextEdit">
    <config>
     <Option type="Map">
      <Option name="IsMultiline" type="bool" value="true" />
      <Option name="UseHtml" type="bool" value="false" />
     </Option>
    </config>
   </editWidget>
  </field>
  <field configurationFlags="None" name="link_note">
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
  <alias field="inspected_on" index="2" name="Inspected on" />
  <alias field="inspector" index="3" name="Inspector" />
  <alias field="completed_on" index="4" name="Works completed on" />
  <alias field="vegetation" index="5" name="Vegetation cover" />
  <alias field="mesh" index="6" name="Metal mesh" />
  <alias field="grid_beam" index="7" name="Grid beams" />
  <alias field="shotcrete" index="8" name="Shotcrete" />
  <alias field="pillows" index="9" name="Pillows" />
  <alias field="local_failure" index="10" name="Local failure" />
  <alias field="local_failure_notes" index="11" name="Notes" />
  <alias field="local_failure_photo" index="12" name="Photograph" />
  <alias field="erosion" index="13" name="Erosion" />
  <alias field="erosion_notes" index="14" name="Notes" />
  <alias field="erosion_photo" index="15" name="Photograph" />
  <alias field="scour" index="16" name="Scour or undercutting" />
  <alias field="scour_notes" index="17" name="Notes" />
  <alias field="scour_photo" index="18" name="Photograph" />
  <alias field="slope_bulging" index="19" name="Bulging of the slope" />
  <alias field="slope_bulging_notes" index="20" name="Notes" />
  <alias field="slope_bulging_photo" index="21" name="Photograph" />
  <alias field="tension_cracks" index="22" name="Tension cracks" />
  <alias field="tension_cracks_notes" index="23" name="Notes" />
  <alias field="tension_cracks_photo" index="24" name="Photograph" />
  <alias field="slope_seepage" index="25" name="Excessive seepage" />
  <alias field="slope_seepage_notes" index="26" name="Notes" />
  <alias field="slope_seepage_photo" index="27" name="Photograph" />
  <alias field="slope_other" index="28" name="Other distress of the slope" />
  <alias field="slope_other_notes" index="29" name="Notes" />
  <alias field="slope_other_photo" index="30" name="Photograph" />
  <alias field="cracking" index="31" name="Cracked concrete" />
  <alias field="cracking_notes" index="32" name="Notes" />
  <alias field="cracking_photo" index="33" name="Photograph" />
  <alias field="facing_bulging" index="34" name="Bulging face or beams" />
  <alias field="facing_bulging_notes" index="35" name="Notes" />
  <alias field="facing_bulging_photo" index="36" name="Photograph" />
  <alias field="leaching" index="37" name="Seepage or leaching" />
  <alias field="leaching_notes" index="38" name="Notes" />
  <alias field="leaching_photo" index="39" name="Photograph" />
  <alias field="facing_other" index="40" name="Other distress of the facing" />
  <alias field="facing_other_notes" index="41" name="Notes" />
  <alias field="facing_other_photo" index="42" name="Photograph" />
  <alias field="remarks" index="43" name="Remarks" />
  <alias field="link_note" index="44" name="Change of site" />
 </aliases>
 <defaults>
  <default applyOnUpdate="0" expression="" field="fid" />
  <default applyOnUpdate="0" expression="" field="site_id" />
  <default applyOnUpdate="0" expression="to_date(now())" field="inspected_on" />
  <default applyOnUpdate="0" expression="" field="inspector" />
  <default applyOnUpdate="0" expression="" field="completed_on" />
  <default applyOnUpdate="0" expression="" field="vegetation" />
  <default applyOnUpdate="0" expression="" field="mesh" />
  <default applyOnUpdate="0" expression="" field="grid_beam" />
  <default applyOnUpdate="0" expression="" field="shotcrete" />
  <default applyOnUpdate="0" expression="" field="pillows" />
  <default applyOnUpdate="0" expression="" field="local_failure" />
  <default applyOnUpdate="0" expression="" field="local_failure_notes" />
  <default applyOnUpdate="0" expression="" field="local_failure_photo" />
  <default applyOnUpdate="0" expression="" field="erosion" />
  <default applyOnUpdate="0" expression="" field="erosion_notes" />
  <default applyOnUpdate="0" expression="" field="erosion_photo" />
  <default applyOnUpdate="0" expression="" field="scour" />
  <default applyOnUpdate="0" expression="" field="scour_notes" />
  <default applyOnUpdate="0" expression="" field="scour_photo" />
  <default applyOnUpdate="0" expression="" field="slope_bulging" />
  <default applyOnUpdate="0" expression="" field="slope_bulging_notes" />
  <default applyOnUpdate="0" expression="" field="slope_bulging_photo" />
  <default applyOnUpdate="0" expression="" field="tension_cracks" />
  <default applyOnUpdate="0" expression="" field="tension_cracks_notes" />
  <default applyOnUpdate="0" expression="" field="tension_cracks_photo" />
  <default applyOnUpdate="0" expression="" field="slope_seepage" />
  <default applyOnUpdate="0" expression="" field="slope_seepage_notes" />
  <default applyOnUpdate="0" expression="" field="slope_seepage_photo" />
  <default applyOnUpdate="0" expression="" field="slope_other" />
  <default applyOnUpdate="0" expression="" field="slope_other_notes" />
  <default applyOnUpdate="0" expression="" field="slope_other_photo" />
  <default applyOnUpdate="0" expression="" field="cracking" />
  <default applyOnUpdate="0" expression="" field="cracking_notes" />
  <default applyOnUpdate="0" expression="" field="cracking_photo" />
  <default applyOnUpdate="0" expression="" field="facing_bulging" />
  <default applyOnUpdate="0" expression="" field="facing_bulging_notes" />
  <default applyOnUpdate="0" expression="" field="facing_bulging_photo" />
  <default applyOnUpdate="0" expression="" field="leaching" />
  <default applyOnUpdate="0" expression="" field="leaching_notes" />
  <default applyOnUpdate="0" expression="" field="leaching_photo" />
  <default applyOnUpdate="0" expression="" field="facing_other" />
  <default applyOnUpdate="0" expression="" field="facing_other_notes" />
  <default applyOnUpdate="0" expression="" field="facing_other_photo" />
  <default applyOnUpdate="0" expression="" field="remarks" />
  <default applyOnUpdate="0" expression="" field="link_note" />
 </defaults>
 <constraints>
  <constraint constraints="3" exp_strength="0" field="fid" notnull_strength="1" unique_strength="1" />
  <constraint constraints="0" exp_strength="0" field="site_id" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="inspected_on" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="inspector" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="completed_on" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="vegetation" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="mesh" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="grid_beam" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="shotcrete" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="pillows" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="local_failure" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="local_failure_notes" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="local_failure_photo" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="erosion" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="erosion_notes" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="erosion_photo" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="scour" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="scour_notes" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="scour_photo" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="slope_bulging" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="slope_bulging_notes" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="slope_bulging_photo" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="tension_cracks" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="tension_cracks_notes" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="tension_cracks_photo" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="slope_seepage" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="slope_seepage_notes" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="slope_seepage_photo" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="slope_other" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="slope_other_notes" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="slope_other_photo" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cracking" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cracking_notes" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="cracking_photo" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="facing_bulging" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="facing_bulging_notes" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="facing_bulging_photo" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="leaching" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="leaching_notes" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="leaching_photo" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="facing_other" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="facing_other_notes" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="facing_other_photo" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="remarks" notnull_strength="0" unique_strength="0" />
  <constraint constraints="0" exp_strength="0" field="link_note" notnull_strength="0" unique_strength="0" />
 </constraints>
 <constraintExpressions>
  <constraint desc="" exp="" field="fid" />
  <constraint desc="" exp="" field="site_id" />
  <constraint desc="" exp="" field="inspected_on" />
  <constraint desc="" exp="" field="inspector" />
  <constraint desc="" exp="" field="completed_on" />
  <constraint desc="" exp="" field="vegetation" />
  <constraint desc="" exp="" field="mesh" />
  <constraint desc="" exp="" field="grid_beam" />
  <constraint desc="" exp="" field="shotcrete" />
  <constraint desc="" exp="" field="pillows" />
  <constraint desc="" exp="" field="local_failure" />
  <constraint desc="" exp="" field="local_failure_notes" />
  <constraint desc="" exp="" field="local_failure_photo" />
  <constraint desc="" exp="" field="erosion" />
  <constraint desc="" exp="" field="erosion_notes" />
  <constraint desc="" exp="" field="erosion_photo" />
  <constraint desc="" exp="" field="scour" />
  <constraint desc="" exp="" field="scour_notes" />
  <constraint desc="" exp="" field="scour_photo" />
  <constraint desc="" exp="" field="slope_bulging" />
  <constraint desc="" exp="" field="slope_bulging_notes" />
  <constraint desc="" exp="" field="slope_bulging_photo" />
  <constraint desc="" exp="" field="tension_cracks" />
  <constraint desc="" exp="" field="tension_cracks_notes" />
  <constraint desc="" exp="" field="tension_cracks_photo" />
  <constraint desc="" exp="" field="slope_seepage" />
  <constraint desc="" exp="" field="slope_seepage_notes" />
  <constraint desc="" exp="" field="slope_seepage_photo" />
  <constraint desc="" exp="" field="slope_other" />
  <constraint desc="" exp="" field="slope_other_notes" />
  <constraint desc="" exp="" field="slope_other_photo" />
  <constraint desc="" exp="" field="cracking" />
  <constraint desc="" exp="" field="cracking_notes" />
  <constraint desc="" exp="" field="cracking_photo" />
  <constraint desc="" exp="" field="facing_bulging" />
  <constraint desc="" exp="" field="facing_bulging_notes" />
  <constraint desc="" exp="" field="facing_bulging_photo" />
  <constraint desc="" exp="" field="leaching" />
  <constraint desc="" exp="" field="leaching_notes" />
  <constraint desc="" exp="" field="leaching_photo" />
  <constraint desc="" exp="" field="facing_other" />
  <constraint desc="" exp="" field="facing_other_notes" />
  <constraint desc="" exp="" field="facing_other_photo" />
  <constraint desc="" exp="" field="remarks" />
  <constraint desc="" exp="" field="link_note" />
 </constraintExpressions>
 <expressionfields />
 <editform tolerant="1" />
 <editforminit />
 <editforminitcodesource>0</editforminitcodesource>
 <editforminitfilepath />
 <editforminitcode />
 <featformsuppress>0</featformsuppress>
 <editorlayout>tablayout</editorlayout>
 <attributeEditorForm>
  <attributeEditorContainer columnCount="1" groupBox="0" name="Visit" showLabel="1" visibilityExpression="" visibilityExpressionEnabled="0">
   <attributeEditorField index="1" name="site_id" showLabel="1" />
   <attributeEditorField index="2" name="inspected_on" showLabel="1" />
   <attributeEditorField index="3" name="inspector" showLabel="1" />
   <attributeEditorField index="4" name="completed_on" showLabel="1" />
   <attributeEditorField index="43" name="remarks" showLabel="1" />
   <attributeEditorContainer columnCount="1" groupBox="1" name="Linked again after a rerun" showLabel="1" visibilityExpression="link_note &gt; ''" visibilityExpressionEnabled="1">
    <attributeEditorField index="44" name="link_note" showLabel="1" />
   </attributeEditorContainer>
  </attributeEditorContainer>
  <attributeEditorContainer columnCount="1" groupBox="0" name="Slope between the facing elements" showLabel="1" visibilityExpression="" visibilityExpressionEnabled="0">
   <attributeEditorContainer columnCount="1" groupBox="1" name="Condition" showLabel="1" visibilityExpression="" visibilityExpressionEnabled="0">
    <attributeEditorField index="5" name="vegetation" showLabel="1" />
    <attributeEditorField index="6" name="mesh" showLabel="1" />
   </attributeEditorContainer>
   <attributeEditorContainer columnCount="1" groupBox="1" name="Signs of distress" showLabel="1" visibilityExpression="" visibilityExpressionEnabled="0">
    <attributeEditorField index="10" name="local_failure" showLabel="1" />
    <attributeEditorContainer columnCount="1" groupBox="1" name="Local failure" showLabel="1" visibilityExpression="&quot;local_failure&quot; = 'yes'" visibilityExpressionEnabled="1">
     <attributeEditorField index="11" name="local_failure_notes" showLabel="1" />
     <attributeEditorField index="12" name="local_failure_photo" showLabel="1" />
    </attributeEditorContainer>
    <attributeEditorField index="13" name="erosion" showLabel="1" />
    <attributeEditorContainer columnCount="1" groupBox="1" name="Erosion" showLabel="1" visibilityExpression="&quot;erosion&quot; = 'yes'" visibilityExpressionEnabled="1">
     <attributeEditorField index="14" name="erosion_notes" showLabel="1" />
     <attributeEditorField index="15" name="erosion_photo" showLabel="1" />
    </attributeEditorContainer>
    <attributeEditorField index="16" name="scour" showLabel="1" />
    <attributeEditorContainer columnCount="1" groupBox="1" name="Scour or undercutting" showLabel="1" visibilityExpression="&quot;scour&quot; = 'yes'" visibilityExpressionEnabled="1">
     <attributeEditorField index="17" name="scour_notes" showLabel="1" />
     <attributeEditorField index="18" name="scour_photo" showLabel="1" />
    </attributeEditorContainer>
    <attributeEditorField index="19" name="slope_bulging" showLabel="1" />
    <attributeEditorContainer columnCount="1" groupBox="1" name="Bulging of the slope" showLabel="1" visibilityExpression="&quot;slope_bulging&quot; = 'yes'" visibilityExpressionEnabled="1">
     <attributeEditorField index="20" name="slope_bulging_notes" showLabel="1" />
     <attributeEditorField index="21" name="slope_bulging_photo" showLabel="1" />
    </attributeEditorContainer>
    <attributeEditorField index="22" name="tension_cracks" showLabel="1" />
    <attributeEditorContainer columnCount="1" groupBox="1" name="Tension cracks" showLabel="1" visibilityExpression="&quot;tension_cracks&quot; = 'yes'" visibilityExpressionEnabled="1">
     <attributeEditorField index="23" name="tension_cracks_notes" showLabel="1" />
     <attributeEditorField index="24" name="tension_cracks_photo" showLabel="1" />
    </attributeEditorContainer>
    <attributeEditorField index="25" name="slope_seepage" showLabel="1" />
    <attributeEditorContainer columnCount="1" groupBox="1" name="Excessive seepage" showLabel="1" visibilityExpression="&quot;slope_seepage&quot; = 'yes'" visibilityExpressionEnabled="1">
     <attributeEditorField index="26" name="slope_seepage_notes" showLabel="1" />
     <attributeEditorField index="27" name="slope_seepage_photo" showLabel="1" />
    </attributeEditorContainer>
    <attributeEditorField index="28" name="slope_other" showLabel="1" />
    <attributeEditorContainer columnCount="1" groupBox="1" name="Other distress of the slope" showLabel="1" visibilityExpression="&quot;slope_other&quot; = 'yes'" visibilityExpressionEnabled="1">
     <attributeEditorField index="29" name="slope_other_notes" showLabel="1" />
     <attributeEditorField index="30" name="slope_other_photo" showLabel="1" />
    </attributeEditorContainer>
   </attributeEditorContainer>
  </attributeEditorContainer>
  <attributeEditorContainer columnCount="1" groupBox="0" name="Structural facing" showLabel="1" visibilityExpression="" visibilityExpressionEnabled="0">
   <attributeEditorContainer columnCount="1" groupBox="1" name="Condition" showLabel="1" visibilityExpression="" visibilityExpressionEnabled="0">
    <attributeEditorField index="7" name="grid_beam" showLabel="1" />
    <attributeEditorField index="8" name="shotcrete" showLabel="1" />
    <attributeEditorField index="9" name="pillows" showLabel="1" />
   </attributeEditorContainer>
   <attributeEditorContainer columnCount="1" groupBox="1" name="Signs of distress" showLabel="1" visibilityExpression="" visibilityExpressionEnabled="0">
    <attributeEditorField index="31" name="cracking" showLabel="1" />
    <attributeEditorContainer columnCount="1" groupBox="1" name="Cracked concrete" showLabel="1" visibilityExpression="&quot;cracking&quot; = 'yes'" visibilityExpressionEnabled="1">
     <attributeEditorField index="32" name="cracking_notes" showLabel="1" />
     <attributeEditorField index="33" name="cracking_photo" showLabel="1" />
    </attributeEditorContainer>
    <attributeEditorField index="34" name="facing_bulging" showLabel="1" />
    <attributeEditorContainer columnCount="1" groupBox="1" name="Bulging face or beams" showLabel="1" visibilityExpression="&quot;facing_bulging&quot; = 'yes'" visibilityExpressionEnabled="1">
     <attributeEditorField index="35" name="facing_bulging_notes" showLabel="1" />
     <attributeEditorField index="36" name="facing_bulging_photo" showLabel="1" />
    </attributeEditorContainer>
    <attributeEditorField index="37" name="leaching" showLabel="1" />
    <attributeEditorContainer columnCount="1" groupBox="1" name="Seepage or leaching" showLabel="1" visibilityExpression="&quot;leaching&quot; = 'yes'" visibilityExpressionEnabled="1">
     <attributeEditorField index="38" name="leaching_notes" showLabel="1" />
     <attributeEditorField index="39" name="leaching_photo" showLabel="1" />
    </attributeEditorContainer>
    <attributeEditorField index="40" name="facing_other" showLabel="1" />
    <attributeEditorContainer columnCount="1" groupBox="1" name="Other distress of the facing" showLabel="1" visibilityExpression="&quot;facing_other&quot; = 'yes'" visibilityExpressionEnabled="1">
     <attributeEditorField index="41" name="facing_other_notes" showLabel="1" />
     <attributeEditorField index="42" name="facing_other_photo" showLabel="1" />
    </attributeEditorContainer>
   </attributeEditorContainer>
  </attributeEditorContainer>
 </attributeEditorForm>
 <editable>
  <field editable="0" name="link_note" />
 </editable>
 <labelOnTop />
 <reuseLastValue />
 <dataDefinedFieldProperties />
 <widgets />
 <previewExpression>concat("site_id" || ' ', 'inspection', ' on ' || to_string("inspected_on"))</previewExpression>
 <mapTip>&lt;div style="width:300px"&gt;&lt;b&gt;[% replace(nullif(to_string(concat("site_id" || ' ', 'inspection', ' on ' || to_string("inspected_on"))), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) %]&lt;/b&gt;
&lt;table&gt;
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Inspector&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string("inspector"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Vegetation cover&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string("vegetation"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Metal mesh&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string("mesh"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Grid beams&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string("grid_beam"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Shotcrete&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string("shotcrete"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Pillows&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string("pillows"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Local failure&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("local_failure" = 'yes', 'yes', NULL)), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Erosion&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("erosion" = 'yes', 'yes', NULL)), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Scour or undercutting&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("scour" = 'yes', 'yes', NULL)), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Bulging of the slope&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("slope_bulging" = 'yes', 'yes', NULL)), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Tension cracks&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("tension_cracks" = 'yes', 'yes', NULL)), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Excessive seepage&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("slope_seepage" = 'yes', 'yes', NULL)), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Other distress of the slope&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("slope_other" = 'yes', 'yes', NULL)), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Cracked concrete&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("cracking" = 'yes', 'yes', NULL)), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Bulging face or beams&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("facing_bulging" = 'yes', 'yes', NULL)), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Seepage or leaching&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("leaching" = 'yes', 'yes', NULL)), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
[% '&lt;tr&gt;&lt;td style="color:#555;padding-right:8px"&gt;Other distress of the facing&lt;/td&gt;&lt;td&gt;' || replace(nullif(to_string(if("facing_other" = 'yes', 'yes', NULL)), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) || '&lt;/td&gt;&lt;/tr&gt;' %]
&lt;/table&gt;[% replace(nullif(to_string("remarks"), ''), array('&amp;', '&lt;', '&gt;'), array('&amp;amp;', '&amp;lt;', '&amp;gt;')) %]&lt;/div&gt;</mapTip>
 <layerGeometryType>0</layerGeometryType>
</qgis>
