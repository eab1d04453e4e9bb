#include "engine/reports/hidden_names.h"

#include "engine/desk/approval.h"
#include "engine/io/text.h"
#include "engine/lists/values/headers.h"
#include "engine/model/patient.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace pabellon {
namespace {

constexpr auto mask = "•••";

/// Takes what could identify some patients out of free text.
class Masker {
public:
    void add(const Case& item) {
        static const QStringList particles{"del", "los", "las", "van", "von", "patient", "paciente"};
        for (const QString& word : lists::foldedWords(QString::fromStdString(item.patient)))
            if (word.size() > 2 && !particles.contains(word))
                words_ << word;
        if (!item.patientId.empty())
            words_ << QString::fromStdString(patientNumberKey(item.patientId)).toLower();
    }

    void maskIn(std::string& text) const {
        if (text.empty())
            return;
        QStringList parts = QString::fromStdString(text).split("; ");
        // Version 1.0 began the notes with each number under its header: `RUT: 11.111.111-1; NHC: 204`.
        parts.removeIf([](const QString& part) {
            const Field field =
                part.contains(": ") ? lists::matchHeader(part.section(": ", 0, 0)).field : Field::ignore;
            return field == Field::patientId;
        });
        static const QRegularExpression word(R"([\p{L}\p{M}\d]+)");
        QString masked = withoutNumbers(parts.join("; "));
        qsizetype growth = 0;
        for (const QRegularExpressionMatch& found : word.globalMatch(QString(masked))) {
            if (!words_.contains(lists::nameKey(found.captured())))
                continue;
            masked.replace(found.capturedStart() + growth, found.capturedLength(), mask);
            growth += QString(mask).size() - found.capturedLength();
        }
        text = masked.toStdString();
    }

    /// Six digits or more, however they are grouped: a patient's number, a telephone or a date of birth.
    static QString withoutNumbers(QString text) {
        static const QRegularExpression identifying(R"([\w.+-]{1,64}@[\w.-]+|\+?\d(?:[./ -]?\d){5,}(?:-?[A-Za-z]\b)?)");
        return text.replace(identifying, mask);
    }

private:
    QSet<QString> words_;
};

} // namespace

bool isClinicalHeader(const std::string& header) {
    static const QStringList clinical =
        QString(
            "age edad diagnosis diagnostico dx asa position posicion cpt icd cie code codigo implant implants "
            "implante implantes instruments instrumental material materials materiales supplies insumos fasting ayuno "
            "antibiotic antibiotico prophylaxis profilaxis destination destino technique tecnica approach abordaje "
            "biopsy biopsia complexity complejidad lens lente")
            .split(' ');
    static const QStringList neutral =
        QString("of de del la preoperative preoperatorio preop pre op main principal surgical quirurgica quirurgico "
                "years anos class 9 10")
            .split(' ');
    const QStringList words = lists::foldedWords(QString::fromStdString(header));
    const auto isClinical = [](const QString& word) { return clinical.contains(word); };
    // A bare "Code" may be the patient's.
    const bool bareCode = words.size() == 1 && (words[0] == "code" || words[0] == "codigo");
    return !bareCode && std::ranges::any_of(words, isClinical) &&
           std::ranges::all_of(words, [&](const QString& word) { return isClinical(word) || neutral.contains(word); });
}

Case withoutNames(Case item) {
    Masker masker;
    if (!item.notes.empty() || !item.reason.text.empty() || !item.details.empty())
        masker.add(item);
    item.patient.clear();
    item.patientId.clear();
    item.unknown = {};
    std::erase_if(item.details, [](const auto& detail) { return !isClinicalHeader(detail.first); });
    for (auto& [header, text] : item.details)
        masker.maskIn(text);
    masker.maskIn(item.notes);
    masker.maskIn(item.reason.text);
    // An alert keeps its words, even one that is also the patient's surname.
    for (std::string& alert : item.alerts)
        alert = Masker::withoutNumbers(QString::fromStdString(alert)).toStdString();
    return item;
}

Day withoutNames(Day day) {
    // Two days that differ only in a name would otherwise look alike.
    day.approved = standsApproved(day);
    if (!day.notes.empty() || std::ranges::any_of(day.rooms, [](const Room& room) { return !room.notes.empty(); })) {
        Masker masker;
        for (const Case& item : day.cases)
            masker.add(item);
        masker.maskIn(day.notes);
        for (Room& room : day.rooms)
            masker.maskIn(room.notes);
    }
    const auto hide = [](std::vector<Case>& cases) {
        for (Case& item : cases)
            item = withoutNames(std::move(item));
    };
    hide(day.cases);
    for (Revision& revision : day.revisions)
        hide(revision.cases);
    return day;
}

} // namespace pabellon
