#pragma once

#include "engine/model/day.h"

#include <concepts>

/// The one list of the day file's fields. Reading, writing and the command line's flags all visit it.
namespace pabellon {

enum class Presence { optional, required };

template <class Item, class Plain>
concept MaybeConst = std::same_as<std::remove_const_t<Item>, Plain>;

constexpr const auto& namesOf(Model /*unused*/) {
    return modelNames;
}
constexpr const auto& namesOf(CancelRule /*unused*/) {
    return cancelRuleNames;
}
constexpr const auto& namesOf(Distribution /*unused*/) {
    return distributionNames;
}
constexpr const auto& namesOf(Order /*unused*/) {
    return orderNames;
}

void visitFields(MaybeConst<Room> auto& room, auto&& field) {
    field("id", room.id, Presence::required);
    field("opens", room.opens);
    field("regular", room.regular);
    field("overtime", room.overtime);
    field("cost", room.cost);
    field("emergencies", room.emergencies);
}

void visitFields(MaybeConst<Bed> auto& bed, auto&& field) {
    field("id", bed.id, Presence::required);
    field("kind", bed.kind);
}

void visitFields(MaybeConst<Surgeon> auto& surgeon, auto&& field) {
    field("id", surgeon.id, Presence::required);
    field("from", surgeon.from);
    field("until", surgeon.until);
}

void visitFields(MaybeConst<Resource> auto& resource, auto&& field) {
    field("id", resource.id, Presence::required);
    field("units", resource.units);
    field("turnaround", resource.turnaround);
}

void visitFields(MaybeConst<Pin> auto& pin, auto&& field) {
    field("room", pin.room);
    field("start", pin.start);
}

void visitFields(MaybeConst<Case> auto& item, auto&& field) {
    field("id", item.id, Presence::required);
    field("patient", item.patient);
    field("procedure", item.procedure);
    field("specialty", item.specialty);
    field("surgeon", item.surgeon);
    field("mean", item.mean, Presence::required);
    field("sd", item.sd);
    field("setup", item.setup);
    field("cleaning", item.cleaning);
    field("recovery", item.recovery);
    field("surgeon_rest", item.surgeonRest);
    field("resources", item.resources);
    field("rooms", item.rooms);
    field("bed_kind", item.bedKind);
    field("priority", item.priority);
    field("must_do", item.mustDo);
    field("order", item.order);
    field("earliest", item.earliest);
    field("latest", item.latest);
    field("pin", item.pin);
    field("weight", item.weight);
    field("cancel_cost", item.cancelCost);
    field("notes", item.notes);
    field("origins", item.origins);
}

void visitFields(MaybeConst<Booking> auto& booking, auto&& field) {
    field("case", booking.caseId, Presence::required);
    field("room", booking.room, Presence::required);
    field("start", booking.start, Presence::required);
    field("bed", booking.bed);
    field("units", booking.units);
}

void visitFields(MaybeConst<Settings> auto& settings, auto&& field) {
    field("model", settings.model);
    field("beta", settings.beta);
    field("alpha", settings.alpha);
    field("theta", settings.theta);
    field("emergency_rate", settings.emergencyRate);
    field("emergency_mean", settings.emergencyMean);
    field("emergency_wait", settings.emergencyWait);
    field("slot", settings.slot);
    field("waiting_cost", settings.waitingCost);
    field("overtime_cost", settings.overtimeCost);
    field("additional_cost", settings.additionalCost);
    field("cancel_rule", settings.cancelRule);
    field("allow_postponing", settings.allowPostponing);
    field("distribution", settings.distribution);
    field("duration_limits", settings.durationLimits);
    field("scenarios", settings.scenarios);
    field("report_scenarios", settings.reportScenarios);
    field("minute_price", settings.minutePrice);
    field("currency", settings.currency);
}

} // namespace pabellon
