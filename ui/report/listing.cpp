#include "ui/report/listing.h"

#include "engine/io/wording.h"
#include "engine/reports/table_export.h"

#include <QCoreApplication>

#include <algorithm>

namespace pabellon {
namespace {

void dropEmptyColumns(Listing& listing) {
    for (auto column = std::ssize(listing.columns) - 1; column > 0; --column) {
        const auto fills = [column](const Listing::Group& group) {
            return std::ranges::any_of(group.rows, [column](const QStringList& row) { return !row[column].isEmpty(); });
        };
        if (std::ranges::any_of(listing.groups, fills))
            continue;
        listing.columns.erase(listing.columns.begin() + column);
        for (Listing::Group& group : listing.groups)
            for (QStringList& row : group.rows)
                row.removeAt(column);
    }
}

std::vector<Listing> tidied(std::vector<Listing> listings) {
    for (Listing& listing : listings) {
        std::erase_if(listing.groups, [](const Listing::Group& group) { return group.rows.empty(); });
        dropEmptyColumns(listing);
    }
    std::erase_if(listings, [](const Listing& listing) { return listing.groups.empty(); });
    return listings;
}

class ListingMaker {
    Q_DECLARE_TR_FUNCTIONS(ListingMaker)

public:
    ListingMaker(const Day& day, const Evaluation& evaluation, const ReportOptions& options)
        : day_(day), evaluation_(evaluation), options_(options), visits_(visitsOf(day, evaluation.table)) {}

    Listing conflicts() const {
        Listing listing{.title = tr("Conflicts"), .columns = {{tr("To be resolved before this table is used")}}};
        listing.groups.emplace_back();
        for (const QString& conflict : worded(conflictsOf(evaluation_)))
            listing.groups.back().rows.push_back({conflict});
        return listing;
    }

    Listing byRoom() const {
        Listing listing{.title = tr("Table by room"),
                        .columns = {{tr("Time"), true},
                                    {tr("Case")},
                                    {tr("Patient")},
                                    {tr("Procedure")},
                                    {tr("Surgeon")},
                                    {tr("Resources")},
                                    {tr("Bed")},
                                    {tr("Notes")}},
                        .groupsStartPages = options_.pageEach};
        for (const Room& room : day_.rooms) {
            Listing::Group group{.heading = text(room.id)};
            for (const BookedVisit& visit : visits_)
                if (const Case& item = *visit.item; visit.booking->room == room.id)
                    group.rows.push_back({period(visit.booking->start, visit.roomClean()), text(item.id),
                                          text(item.patient), text(item.procedure), text(item.surgeon),
                                          resourcesOf(visit), text(visit.booking->bed), notesOf(item)});
            group.detail = caseCount(group) + " · " + tr("regular hours %1").arg(period(room.opens, room.close()));
            listing.groups.push_back(std::move(group));
        }
        return listing;
    }

    Listing postponed() const {
        Listing listing{.title = tr("Postponed cases"),
                        .columns = {{tr("Case"), true},
                                    {tr("Patient")},
                                    {tr("Procedure")},
                                    {tr("Surgeon")},
                                    {tr("Surgery")},
                                    {tr("Notes")}},
                        .startsPage = options_.pageEach};
        listing.groups.emplace_back();
        for (const Case& item : day_.cases)
            if (!evaluation_.table.find(item.id))
                listing.groups.back().rows.push_back({text(item.id), text(item.patient), text(item.procedure),
                                                      text(item.surgeon), durationText(item.mean), notesOf(item)});
        return listing;
    }

    Listing bySurgeon() const {
        Listing listing{.title = tr("Table by surgeon"),
                        .columns = {{tr("Surgery"), true},
                                    {tr("Room")},
                                    {tr("Case")},
                                    {tr("Patient")},
                                    {tr("Procedure")},
                                    {tr("Resources")},
                                    {tr("Notes")}},
                        .groupsStartPages = options_.pageEach};
        std::vector<BookedVisit> visits = visits_;
        std::ranges::stable_sort(visits, {}, &BookedVisit::surgeryStart);
        std::vector<Surgeon> surgeons = day_.surgeons;
        surgeons.emplace_back();
        for (const Surgeon& surgeon : surgeons) {
            Listing::Group group{.heading = surgeon.id.empty() ? tr("No surgeon named") : text(surgeon.id)};
            for (const BookedVisit& visit : visits)
                if (const Case& item = *visit.item; item.surgeon == surgeon.id)
                    group.rows.push_back({period(visit.surgeryStart(), visit.surgeryEnd()), text(visit.booking->room),
                                          text(item.id), text(item.patient), text(item.procedure), resourcesOf(visit),
                                          notesOf(item)});
            group.detail = caseCount(group);
            listing.groups.push_back(std::move(group));
        }
        return listing;
    }

    Listing recovery() const {
        Listing listing{.title = tr("Recovery, in order of arrival"),
                        .columns = {{tr("Stay"), true},
                                    {tr("Bed")},
                                    {tr("From room")},
                                    {tr("Case")},
                                    {tr("Patient")},
                                    {tr("Procedure")},
                                    {tr("Surgeon")},
                                    {tr("Notes")}}};
        listing.groups.emplace_back();
        for (const BookedVisit& visit : recoveriesOf(day_, evaluation_.table)) {
            const Case& item = *visit.item;
            listing.groups.back().rows.push_back(
                {period(visit.surgeryEnd(), visit.recovered()), text(visit.booking->bed), text(visit.booking->room),
                 text(item.id), text(item.patient), text(item.procedure), text(item.surgeon), text(item.notes)});
        }
        return listing;
    }

private:
    static QString text(const std::string& value) { return QString::fromStdString(value); }

    static QString caseCount(const Listing::Group& group) {
        return tr("%n case(s)", nullptr, static_cast<int>(group.rows.size()));
    }

    static QString notesOf(const Case& item) {
        const QString mark = item.priority ? tr("PRIORITY") : item.mustDo ? tr("MUST DO") : QString();
        return mark + (mark.isEmpty() || item.notes.empty() ? "" : " · ") + text(item.notes);
    }

    QString period(Minutes from, Minutes until) const {
        return QString(clockText(day_.clock(from)) + "–" + clockText(day_.clock(until))).replace(' ', QChar::Nbsp);
    }

    QString resourcesOf(const BookedVisit& visit) const {
        QStringList names;
        for (const std::string& id : visit.item->resources) {
            const auto unit = visit.booking->units.find(id);
            const bool several = day_.resources[indexOf(day_.resources, id)].units > 1;
            names << (several && unit != visit.booking->units.end()
                          ? text(id) + QChar::Nbsp + '#' + QString::number(unit->second)
                          : text(id));
        }
        return names.join(", ");
    }

    const Day& day_;
    const Evaluation& evaluation_;
    const ReportOptions& options_;
    std::vector<BookedVisit> visits_;
};

} // namespace

std::vector<Listing> wallListings(const Day& day, const Evaluation& evaluation, const ReportOptions& options) {
    const ListingMaker maker(day, evaluation, options);
    return tidied({maker.conflicts(), maker.byRoom(), maker.postponed()});
}

std::vector<Listing> teamListings(const Day& day, const Evaluation& evaluation, const ReportOptions& options) {
    const ListingMaker maker(day, evaluation, options);
    return tidied({options.bySurgeon ? maker.bySurgeon() : Listing(), options.recovery ? maker.recovery() : Listing()});
}

} // namespace pabellon
