#pragma once

#include <string_view>
#include <vector>

#include "modeler/formats/zip.h"

/// Files with what Pinion's own writers never use. Each holds tetrahedra with legs of 1, 2 and 3, and so a volume of 1.
namespace pinion::test {

/// Two, of which the second is red.
inline constexpr std::string_view quirkyObj = R"(# C:\Models\
mtllib wedge colors.mtl
o First #1
v 0 0 0
v 1.0 0 0 1
v 0 2 0
v 0 0 3
vt 0 0
vn 0 0 1
g base
s off
f 1/1/1 3/1/1 2/1/1
g sides
f 1//1 2//1 \
  4//1
f -3 -2 -1 # The slope.
f 3/1 1/1 4/1
l 1 2
o Zweite Größe
usemtl bright red
f 5 7 6
v 5 0 0
v 6 0 0
v 5 2 0
v 5 0 3
f 5 6 8
f 6 7 8
f 7 5 8
)";

inline constexpr std::string_view quirkyMtl = "newmtl bright red\nKa 0 0 1\nKd 1 0 0\nd 1\nmap_Kd red.png\n";

/// One, in blue, with half of its faces in a strip.
inline constexpr std::string_view quirkyPly = R"(ply
format ascii 1.0
obj_info A wedge
element camera 1
property list uchar float view
element vertex 4
property float32 nx
property float z
property float y
property float x
property uchar red
property uchar green
property uchar blue
element face 2
property list uint8 float texcoord
property list uchar int vertex_index
property short flags
element tristrips 1
property list int int vertex_indices
end_header
2 0.5 0.25
nan 0 0 0 0 0 255
0 0 0 1 0 0 255
0 0 2 0 0 0 255
0 3 0 0 0 0 255
2 0 1 3 0 2 1 7
0 3 0 1 3 7
5 1 2 3 0 -1
)";

/// In centimetres: a green one from another part, mirrored, beside a modifier; and a plain one, doubled in height, that
/// has a modifier among its own triangles.
inline std::vector<ZipEntry> slicerPackage() {
    return {{"3D/3dmodel.model", R"(<?xml version="1.0" encoding="UTF-8"?>
<model unit="centimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02" xmlns:x="urn:other"
 xmlns:p="http://schemas.microsoft.com/3dmanufacturing/production/2015/06" requiredextensions="p">
<resources>
<x:object id="1"><object id="1"/></x:object>
<object id="1" name="Plain &amp; tall"><mesh><vertices>
<vertex x="0" y="0" z="0"/><vertex x=" 1.0 " y="0" z="0" x:x="9"/><vertex z="0" y="2" x="0"/><vertex x="0" y="0" z="3"/>
</vertices><triangles>
<triangle v1="0" v2="2" v3="1"/><triangle v1="0" v2="1" v3="3"/><triangle v1="1" v2="2" v3="3"/>
<triangle v1="2" v2="0" v3="3"/><triangle v1="0" v2="1" v3="2"/>
</triangles></mesh></object>
<object id="2"><components>
<component objectid="1" p:path="/3D/Objects/a%20b.model" transform="-1 0 0 0 1 0 0 0 1 -1 0 0"/>
<component objectid="7" p:path="/3D/Objects/a%20b.model"/>
</components></object>
</resources>
<build>
<item objectid="2" transform="0 1 0 -1 0 0 0 0 1 0 0 10"/><item objectid="1" transform="1 0 0 0 1 0 0 0 2 0 0 0"/>
</build>
</model>)"},
            {"_rels/.rels", R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
<Relationship Target="/thumbnail.png" Type="http://schemas.openxmlformats.org/package/2006/relationships/metadata/thumbnail"/>
<Relationship Target="/3d/3DModel.model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
</Relationships>)"},
            {"3D/Objects/a b.model", R"(<model unit="centimeter"
 xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02"
 xmlns:m="http://schemas.microsoft.com/3dmanufacturing/material/2015/02"><resources>
<m:colorgroup id="5"><m:color color="#000000"/><m:color color="#00ff00"/></m:colorgroup>
<object id="1" pid="5" pindex="1"><mesh><vertices>
<vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/><vertex x="0" y="2" z="0"/><vertex x="0" y="0" z="3"/>
</vertices><triangles>
<triangle v1="0" v2="2" v3="1" p1="1" p2="0"/><triangle v1="0" v2="1" v3="3"/><triangle v1="1" v2="2" v3="3"/>
<triangle v1="2" v2="0" v3="3" pid="5" p1="1"/>
</triangles></mesh></object>
<object id="7"><components><component objectid="1"/></components></object>
</resources><build/></model>)"},
            {"Metadata/model_settings.config", R"(<config><object id="2"><metadata key="name" value="Green"/>
<part id="1" subtype="normal_part"/><part id="7" subtype="modifier_part"/></object></config>)"},
            {"Metadata/Slic3r_PE_model.config", R"(<config><object id="1">
<volume firstid="0" lastid="3"><metadata type="volume" key="volume_type" value="ModelPart"/></volume>
<volume firstid="4" lastid="4"><metadata type="volume" key="volume_type" value="ParameterModifier"/></volume>
</object></config>)"}};
}

}  // namespace pinion::test
