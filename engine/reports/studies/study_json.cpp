#include "engine/reports/studies/study_json.h"

#include "engine/io/json/strict_json.h"
#include "engine/io/result_json.h"
#include "engine/reports/studies/what_if_report.h"

namespace pabellon {
namespace {

using StudyJson = nlohmann::ordered_json;

StudyJson curveName(Contrast contrast, const Day& day) {
    if (contrast == Contrast::cancelRule)
        return cancelRuleNames[static_cast<std::size_t>(day.settings.cancelRule)];
    if (contrast == Contrast::distribution)
        return distributionNames[static_cast<std::size_t>(day.settings.distribution)];
    if (contrast == Contrast::postponing)
        return day.settings.allowPostponing ? "postponing" : "keeping_everyone";
    return jsonNumber(day.emergencyRate());
}

} // namespace

QByteArray sweepToJson(const Sweep& sweep) {
    StudyJson points = StudyJson::array();
    for (const SweepPoint& point : sweep.points) {
        StudyJson object{{"value", jsonNumber(point.value)}};
        if (sweep.plan.contrast != Contrast::none)
            object["curve"] = curveName(sweep.plan.contrast, point.day);
        object.update(resultObject(point.result));
        points.push_back(std::move(object));
    }
    return jsonDocument({{"format", "pabellon-sweep"},
                         {"version", 1},
                         {"vary", variableNames[static_cast<std::size_t>(sweep.plan.variable)]},
                         {"complete", std::ssize(sweep.points) == sweep.plan.pointCount()},
                         {"points", points}});
}

QByteArray whatIfToJson(const WhatIf& study) {
    constexpr std::array kindNames{"room", "bed", "resource", "regular_hour", "emergency_rule"};
    StudyJson points = StudyJson::array();
    for (const WhatIf::Answer& answer : study.answers) {
        const auto ifSolved = [&answer](const auto& value) {
            return answer.result.best ? StudyJson(value) : StudyJson();
        };
        StudyJson object{{"change", kindNames[static_cast<std::size_t>(answer.change.kind)]},
                         {"name", answer.change.name},
                         {"value", answer.change.step},
                         {"text", changeText(study.day, answer.change).toStdString()},
                         {"saving", ifSolved(answer.saving)},
                         {"noise", ifSolved(answer.noise)},
                         {"within_noise", ifSolved(answer.withinNoise())}};
        object.update(resultObject(answer.result));
        points.push_back(std::move(object));
    }
    return jsonDocument({{"format", "pabellon-sweep"},
                         {"version", 1},
                         {"vary", "theatre"},
                         {"complete", study.stepsDone == study.stepCount},
                         {"baseline", resultObject(study.baseline)},
                         {"points", points}});
}

} // namespace pabellon
