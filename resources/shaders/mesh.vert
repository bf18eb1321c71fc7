#version 330 core

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 color;

uniform mat4 toView;
uniform mat4 projection;

out Vertex {
    vec3 position;
    vec3 normal;
    vec4 color;
} vertex;

void main() {
    vertex.position = (toView * vec4(position, 1.0)).xyz;
    vertex.normal = mat3(toView) * normal / length(toView[0].xyz);
    vertex.color = color;
    gl_Position = projection * vec4(vertex.position, 1.0);
}
