#include "tests/fuzz/design_targets.h"

#include <future>

#include "app/document/openscad/csg_design.h"
#include "app/outlines/headless_qt.h"
#include "app/outlines/svg_outline.h"

namespace pinion::test {
namespace {

/// A few bytes can ask for much honest work, so that is cancelled, as a user would.
template <class Work>
void runBriefly(Work work) {
    [[maybe_unused]] static const auto* volatile qt = new HeadlessQt;  // It must outlast the fuzzer's own exit.
    const auto source = std::make_unique<std::stop_source>();
    std::future<void> done = std::async(std::launch::async, work, Context{source->get_token()});
    if (done.wait_for(std::chrono::milliseconds(50)) == std::future_status::timeout) {
        source->request_stop();
    }
    try {
        done.get();
    } catch (const Cancelled&) {
        return;
    }
}

}  // namespace

std::vector<std::string> csgSamples() {
    return {
        "group() { difference() { cube(size = [2, 2, 2], center = true); #sphere($fs = 2, r = 1); %cube(); } }",
        "multmatrix([[0.866025, -0.5, 0, 5], [0.5, 0.866025, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]) { cube(); }",
        "color([1, 0, 0, 1]) { cylinder($fn = 5, h = 3, r1 = 0, r2 = 1, center = false); } // a\n/* b */",
        "intersection() { hull() { cube(); } union() { render() { cube(size = inf); } cube(); } }",
        "resize(newsize = [4,0,0], auto = [0,1,0]) { difference() { cube(size = 2); cube(); } }",
        "polyhedron(points = [[0,0,0],[3,0,0],[0,2,0],[0,0,1]], faces = [[0,1,2],[0,3,1],[0,2,3],[1,3,2]]);",
        "linear_extrude(height = 2, twist = 30, slices = 3, scale = [1, 2]) { offset(r = 1, $fa = 40) square(); }",
        "rotate_extrude(angle = -90, start = 5) { offset(delta = -0.1, chamfer = true) square(size = [2, 1]); }",
        "hull() { polygon(points = [[1,0],[4,0],[1,4],[2,1],[3,1]], paths = [[0,1,2],[3,4,2]]); circle(r = 1); }",
        R"(text(text = "i\"", size = 3, spacing = 1, font = "Inter:style=Bold", halign = "center", valign = "top");)"};
}

std::vector<std::string> svgSamples() {
    std::vector<std::string> samples;
    for (const char* contents :
         {"<path style='fill-rule:evenodd' d='M0 0h20v10h-20z m5 3h10v4a5 5 0 0 1-10 0q1 1 2 2c1 2 3 4 5 6z'/>",
          "<g transform='rotate(30) scale(2,1)'><rect x='1in' width='20%' height='10' rx='2'/></g>",
          "<symbol id='a'><circle r='4'/></symbol><use href='#a' x='3'/><ellipse rx='1' ry='2' fill='#fff'/>",
          "<style>g{fill:none;stroke:red}</style><g><polygon points='0,0 2,2 2,0 0,2'/><line x2='9'/></g>",
          "<svg x='1' viewBox='0 0 1 1'><a clip-path='url(#c)'><image/><polyline points='0,0 1,0 0,1'/></a></svg>"}) {
        samples.push_back(
            fmt::format("<svg xmlns='http://www.w3.org/2000/svg' width='100mm' height='5cm' viewBox='0 0 "
                        "100 50' preserveAspectRatio='xMinYMax slice'>{}</svg>",
                        contents));
    }
    return samples;
}

void parseCsgDesign(std::string_view bytes) {
    // It would name this computer's files, whose readers have targets of their own.
    if (bytes.find("import") == std::string_view::npos) {
        runBriefly([bytes](const Context& context) { documentOfCsg(bytes, "design.csg", context); });
    }
}

void parseSvgDrawing(std::string_view bytes) {
    runBriefly([bytes](const Context& context) { shapeOfSvg(bytes, {}, context); });
}

}  // namespace pinion::test
