#pragma once

#include "engine/studies/study.h"

namespace pabellon {

enum class Variable { beta, alpha, theta, emergencyRate, scenarios, rooms, beds };
constexpr std::array<std::string_view, 7> variableNames{"beta",      "alpha", "theta", "emergency-rate",
                                                        "scenarios", "rooms", "beds"};

/// What differs between the curves of a sweep: nothing, the cancelling rule, the distribution, whether there are no,
/// normal or double emergencies, or whether everyone is kept or postponing is allowed. Curves are numbered in the order
/// of those enums and words.
enum class Contrast { none, cancelRule, distribution, emergencies, postponing };
constexpr std::array<std::string_view, 5> contrastNames{"none", "cancel-rule", "distribution", "emergencies",
                                                        "postponing"};

/// Whether the variable bears on the model's tables or on their simulated costs.
bool matters(Variable variable, Model model);

/// Values that span the variable's useful range for this day.
std::vector<double> usualValues(Variable variable, const Day& day);

int curveCount(Contrast contrast);

/// The curve that the day is on as it stands.
int ownCurve(const Day& day, Contrast contrast);

struct SweepPlan {
    Variable variable = Variable::theta;
    std::vector<double> values;
    Contrast contrast = Contrast::none;
    /// Points whose place is chosen as the sweep goes. A finished sweep says how many it used.
    int sparePoints = 0;

    int pointCount() const { return static_cast<int>(values.size()) * curveCount(contrast) + sparePoints; }
};

struct SweepPoint {
    int curve = 0;
    double value = 0;
    /// The day as this point sees it, without a table.
    Day day;
    Result result;
};

struct Sweep {
    Day day;
    SweepPlan plan;
    /// Curve by curve, the day's own first, and in the order of the values; then the spare points.
    std::vector<SweepPoint> points;
};

/// Called with the sweep so far after each point. Earlier points may have taken the new point's table.
using SweepListener = std::function<void(const Sweep&)>;

struct SweepStop {
    int curve = 0;
    double value = 0;
};

/// Where the next spare point goes, if anywhere.
using StopChooser = std::function<std::optional<SweepStop>(const Sweep&)>;

/// Optimises the day at each value, on each curve. Along θ or α, no point's table is beaten at that point's settings by
/// another of its curve. Throws InputError, before any search, if a value makes no sense.
Sweep sweep(const Day& day, const SweepPlan& plan, const StudyOptions& options, const SweepListener& onPoint = {},
            const StopChooser& chooseSpare = {});

/// The position of the point of this curve with the least simulated mean cost, if any has a table.
std::optional<int> cheapestPoint(const Sweep& sweep, int curve);

} // namespace pabellon
