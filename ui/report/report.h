#pragma once

#include "engine/planning/evaluate.h"
#include "ui/report/page_flow.h"
#include "ui/report/report_options.h"

#include <QPageLayout>
#include <QPageRanges>

class QPagedPaintDevice;

namespace pabellon {

/// The paper on its side, with the report's margins.
QPageLayout reportLayout(QPageSize::PageSizeId paper);

/// A table laid out on pages, ready for a printer, a PDF or a preview. It keeps no reference to its arguments.
class Report {
public:
    Report(const Day& day, const Evaluation& evaluation, const ReportOptions& options, const QPageLayout& layout);

    /// At least 1.
    int pageCount() const { return static_cast<int>(pages_.size()); }
    /// Paints the page at this position, scaled to fill the rectangle inside the paper's margins.
    void paintPage(QPainter& painter, const QRectF& printable, int page) const;
    /// Paints the pages with these numbers, or all. Returns false if the device fails, or no page is among them.
    bool paintOn(QPagedPaintDevice& device, const QPageRanges& ranges = {}) const;

private:
    QSizeF size_;
    PageBody heading_;
    double headingHeight_ = 0;
    QString footer_;
    std::vector<PageBody> pages_;
};

QByteArray reportPdf(const Day& day, const Evaluation& evaluation, const ReportOptions& options);

/// The whole Gantt, under the report's heading.
QByteArray ganttPng(const Day& day, const Evaluation& evaluation, const ReportOptions& options);
QByteArray ganttSvg(const Day& day, const Evaluation& evaluation, const ReportOptions& options);

} // namespace pabellon
