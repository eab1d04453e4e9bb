#pragma once

#include "engine/reports/studies/study_report.h"
#include "ui/gantt/gantt_scene.h"

namespace pabellon {

/// A study as it is saved or printed, which is always in light colours.
struct Printout {
    struct Gantt {
        QString title;
        GanttScene scene;
    };

    StudyReport report;
    std::vector<Gantt> gantts;
};

/// The title, summary, charts and Gantts in one picture.
QByteArray printoutPng(const Printout& printout);

/// Each printout starts a page, and has its tables too.
QByteArray printoutsPdf(const Day& day, const std::vector<Printout>& printouts);

} // namespace pabellon
