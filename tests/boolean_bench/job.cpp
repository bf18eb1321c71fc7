#include "tests/boolean_bench/job.h"

#include <chrono>
#include <cstdlib>
#include <ctime>

#include <fmt/format.h>

#include "modeler/analysis/measures.h"
#include "modeler/boolean/cut.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/formats/files.h"
#include "modeler/formats/off.h"
#include "modeler/topology/edits.h"

namespace pinion::bench {
namespace {

constexpr std::array verbNames{"mesh", "move", "union", "intersection", "difference", "below"};

std::string offTextOf(const Mesh& mesh) {
    std::string text = fmt::format("OFF\n{} {} 0\n", mesh.points.size(), mesh.faces.size());
    for (const Vec3& point : mesh.points) {
        text += fmt::format("{} {} {}\n", point.x, point.y, point.z);
    }
    for (const Index face : indicesOf(mesh.faces)) {
        text += fmt::format("{} {}\n", mesh.faces[face].size(), fmt::join(mesh.faces[face], " "));
    }
    return text;
}

double volumeWithin(const Mesh& mesh) {
    double volume = 0;
    for (const Index face : indicesOf(mesh.faces)) {
        volume += glm::dot(mesh.points[mesh.faces[face].front()], areaVectorOf(mesh.faces[face], mesh.points)) / 3;
    }
    return volume;
}

}  // namespace

Index BenchJob::add(Step step) {
    const Index number = sizeOf(steps_);
    for (const Index operand : step.operands) {
        lastUse_[operand] = number;
    }
    lastUse_.push_back(number);
    steps_.push_back(std::move(step));
    return number;
}

Body BenchJob::perform(const Step& step, std::span<const Body> operands, Way way) {
    const Context strictly{.strict = true};
    switch (step.verb) {
        case Verb::Mesh:
            return fromMesh(std::get<Mesh>(step.argument), strictly).body;
        case Verb::Move:
            return transformed(operands.front(), std::get<Transform>(step.argument));
        case Verb::Union:
            return bun(operands, strictly, way);
        case Verb::Intersection:
            return bin(operands, strictly, way);
        case Verb::Difference:
            return bsub(operands, strictly, way);
        case Verb::Below:
            return cut(operands.front(), std::get<Plane>(step.argument), strictly).below;
    }
    return {};
}

Timing BenchJob::run(Way way) const {
    std::vector<Body> bodies(steps_.size());
    const auto make = [&](Index number) {
        std::vector<Body> operands;
        for (const Index operand : steps_[number].operands) {
            operands.push_back(lastUse_[operand] == number ? std::move(bodies[operand]) : bodies[operand]);
        }
        Body result = perform(steps_[number], operands, way);
        if (lastUse_[number] != number || number + 1 == steps_.size()) {
            bodies[number] = std::move(result);
        }
    };
    const auto makeAll = [&](bool loads) {
        for (const Index number : indicesOf(steps_)) {
            if ((steps_[number].verb == Verb::Mesh) == loads) {
                make(number);
            }
        }
    };
    makeAll(true);
    const std::clock_t processorStart = std::clock();
    const auto start = std::chrono::steady_clock::now();
    makeAll(false);
    return {std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(),
            static_cast<double>(std::clock() - processorStart) / CLOCKS_PER_SEC, measuresOf(bodies.back()).volume};
}

std::string BenchJob::describe(Index number, const std::filesystem::path& folder) const {
    const Step& step = steps_[number];
    std::string line =
        fmt::format("{} {}", verbNames[static_cast<std::size_t>(step.verb)], fmt::join(step.operands, " "));
    if (const auto* mesh = std::get_if<Mesh>(&step.argument)) {
        const std::string name = fmt::format("in{}.off", number);
        writeFile(folder / name, offTextOf(*mesh));
        line += name;
    } else if (const auto* move = std::get_if<Transform>(&step.argument)) {
        for (int row = 0; row < 3; ++row) {
            line += fmt::format(" {} {} {} {}", move->linear[0][row], move->linear[1][row], move->linear[2][row],
                                move->shift[row]);
        }
    } else if (const auto* plane = std::get_if<Plane>(&step.argument)) {
        const Vec3& normal = plane->normal;
        line += fmt::format(" {} {} {} {}", normal.x, normal.y, normal.z, glm::dot(normal, plane->anchor));
    }
    return line + "\n";
}

Timing BenchJob::runOnPeer(const std::string& command, const std::filesystem::path& folder) const {
    std::string lines;
    for (const Index number : indicesOf(steps_)) {
        lines += describe(number, folder);
    }
    writeFile(folder / "job.txt", lines + fmt::format("save {} out.off\n", steps_.size() - 1));
    const std::filesystem::path home = std::filesystem::current_path();
    std::filesystem::current_path(folder);
    // NOLINTNEXTLINE(bugprone-command-processor): the user gives the peer as a shell command.
    const int status = std::system((command + " job.txt >printed.txt").c_str());
    std::filesystem::current_path(home);
    const std::string printed = readFile(folder / "printed.txt");
    constexpr std::string_view label = "compute ";
    const std::size_t at = printed.rfind(label);
    if (status != 0 || at == std::string::npos) {
        throw Error("The peer failed, or did not print \"compute SECONDS\".");
    }
    return {.seconds = std::stod(printed.substr(at + label.size())),
            .volume = volumeWithin(readOff(readFile(folder / "out.off")))};
}

}  // namespace pinion::bench
