#include "modeler/core/tasks.h"

#include <atomic>
#include <vector>

#include "modeler/core/parallel.h"

namespace pinion {

void runTasks(Index count, const Context& context, const std::function<void(Index, const Context&)>& task) {
    std::vector<std::vector<std::string>> warnings(count);
    std::vector<std::exception_ptr> failures(count);
    std::atomic<Index> failed = count;
    forEachIndex(count, 1, [&](Index number) {
        if (number > failed) {
            return;
        }
        try {
            context.throwIfCancelled();
            const auto note = [&](const std::string& sentence) { warnings[number].push_back(sentence); };
            task(number, {.stop = context.stop, .onWarning = note, .strict = context.strict});
        } catch (...) {
            failures[number] = std::current_exception();
            failed = number;
        }
    });
    for (const Index number : indicesOf(warnings)) {
        for (const std::string& sentence : warnings[number]) {
            context.warn(sentence);
        }
        if (failures[number]) {
            std::rethrow_exception(failures[number]);
        }
    }
}

}  // namespace pinion
