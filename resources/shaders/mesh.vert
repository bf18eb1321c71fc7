#version 330 core

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 color;

uniform mat4 toView;
uniform mat4 toRoom;  // To the distances behind three planes, in front of which nothing is drawn.
uniform mat4 projection;
uniform bool orthographic;
uniform float pixel;  // Its size in view space, at the target.
uniform float lift;   // Pixels towards the eye, which change the depth alone.
uniform float swell;  // Pixels along the normal.

out Vertex {
    vec3 position;
    vec3 normal;
    vec4 color;
    vec3 room;
} vertex;

void main() {
    vec3 seen = (toView * vec4(position, 1.0)).xyz;
    vertex.position = seen;
    vertex.normal = mat3(toView) * normal / length(toView[0].xyz);
    vertex.color = color;
    vertex.room = (toRoom * vec4(position, 1.0)).xyz;
    gl_ClipDistance[0] = vertex.room.x;
    gl_ClipDistance[1] = vertex.room.y;
    gl_ClipDistance[2] = vertex.room.z;
    seen += vertex.normal * (swell * pixel * (orthographic ? 1.0 : abs(seen.z)));
    seen += (orthographic ? vec3(0.0, 0.0, 1.0) : -seen) * (lift * pixel);
    gl_Position = projection * vec4(seen, 1.0);
}
