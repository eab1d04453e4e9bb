#include "engine/io/day_file.h"
#include "engine/io/files.h"
#include "engine/model/limits.h"
#include "engine/model/random.h"
#include "tests/benchmarks/bench.h"
#include "tests/support/days.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>

namespace pabellon::bench {
namespace {

std::vector<QJsonObject> jsonLines(const QString& path) {
    std::vector<QJsonObject> objects;
    for (const QByteArray& line : readFile(path, limits::historyBytes).trimmed().split('\n'))
        objects.push_back(QJsonDocument::fromJson(line).object());
    return objects;
}

std::optional<double> numberIn(const QJsonValue& value) {
    return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
}

void loadReferences(const QFileInfo& file, Bench& bench) {
    for (const QJsonObject& line : jsonLines(file.filePath())) {
        // The thesis's own instances check the models, in the tests, and are too small to measure a search.
        if (line.contains("published") || file.dir().dirName() == "thesis")
            continue;
        const QString name = line["day"].toString();
        Instance instance{name, readDayFile(file.dir().filePath(name + ".json")).day, numberIn(line["objective"]),
                          numberIn(line["by_hand"])};
        const QJsonObject settings = line["settings"].toObject();
        for (auto setting = settings.begin(); setting != settings.end(); ++setting)
            applySetting(instance.day.settings, setting.key().toStdString(),
                         setting->toVariant().toString().toStdString());
        (line.contains("command") ? bench.practice : bench.instances).push_back(instance);
    }
}

Instance packing(const QString& name, int rooms, const std::vector<Minutes>& minutes, double optimum) {
    Instance instance{name, test::plainDay(rooms, minutes), optimum};
    instance.day.settings.model = Model::makespan;
    return instance;
}

void loadPackings(const QString& path, Instances& packings) {
    for (const QJsonObject& line : jsonLines(path)) {
        std::vector<Minutes> minutes;
        for (const auto& value : line["minutes"].toArray())
            minutes.push_back(value.toDouble());
        packings.push_back(
            packing(line["name"].toString(), line["rooms"].toInt(), minutes, line["optimum"].toDouble()));
    }
}

/// Each room's 240 minutes are cut in three, so the optimum is known.
Instance generatedPacking(int rooms, Random& random) {
    std::vector<Minutes> minutes;
    for (int room = 0; room < rooms; ++room) {
        const double first = 40 + random.below(60);
        const double second = 40 + random.below(60);
        minutes.insert(minutes.end(), {first, second, 240 - first - second});
    }
    random.shuffle(minutes);
    return packing(QString("packing-%1").arg(rooms), rooms, minutes, 240);
}

} // namespace

void loadInstances(const QString& folder, Bench& bench) {
    for (QDirIterator file(folder, {"references.jsonl", "pcmax.jsonl"}, QDir::Files, QDirIterator::Subdirectories);
         file.hasNext();) {
        const QFileInfo info = file.nextFileInfo();
        info.fileName() == "pcmax.jsonl" ? loadPackings(info.filePath(), bench.packings) : loadReferences(info, bench);
    }
    if (const QString beside = folder + "/../public/pcmax.jsonl"; bench.packings.empty() && QFileInfo::exists(beside))
        loadPackings(beside, bench.packings);
    if (bench.instances.empty() && bench.packings.empty() && bench.practice.empty())
        throw InputError(Message{"%1 holds no references.jsonl.", {folder.toStdString()}});
}

Day generatedDay(int cases, std::uint64_t seed) {
    Random random(deriveSeed(seed, cases));
    const int rooms = std::max(2, cases / 4);
    Day day = test::plainDay(rooms, std::vector<Minutes>(cases, 1));
    day.settings = {.emergencyWait = rooms >= 5 ? std::optional(60.0) : std::nullopt};
    for (int bed = 1; bed <= rooms + rooms / 5; ++bed)
        day.beds.push_back({.id = "B" + std::to_string(bed)});
    for (int surgeon = 1; surgeon <= 1 + cases * 2 / 5; ++surgeon)
        day.surgeons.push_back({.id = "S" + std::to_string(surgeon)});
    day.resources = {{"Tower", 1 + rooms / 3, 20}, {"C-arm", 1 + rooms / 6, 20}};
    for (std::size_t index = 0; index < day.cases.size(); ++index) {
        Case& item = day.cases[index];
        item.mean = 5 * std::round(6 * std::pow(5.5, random.uniform()));
        item.sd = std::round(item.mean * (0.25 + 0.35 * random.uniform()));
        item.setup = 15 + 10 * random.below(2);
        item.cleaning = item.surgeonRest = 15;
        item.recovery = 45 + 15 * random.below(6);
        item.specialty = "Specialty " + std::to_string(index % day.surgeons.size() % 6);
        item.surgeon = day.surgeons[index % day.surgeons.size()].id;
        if (random.chance(0.45))
            item.resources = {random.chance(0.67) ? "Tower" : "C-arm"};
        item.order = random.chance(0.85) ? Order::normal : random.chance(0.5) ? Order::early : Order::late;
    }
    return day;
}

void generateInstances(Bench& bench) {
    constexpr double referenceSeconds = 8;
    for (const Model model : {Model::integrated, Model::makespan, Model::robust, Model::stochastic}) {
        for (const int cases : {16, 24, 40}) {
            Instance instance{QString("made-up-%1").arg(cases), generatedDay(cases, 1)};
            instance.day.settings.model = model;
            instance.reference = freshObjective(
                instance.day,
                solve(instance.day, {.timeLimit = referenceSeconds, .seed = 1000, .compareKeepingEveryone = false}));
            bench.instances.push_back(instance);
        }
    }
    Random random(1);
    for (const int rooms : {6, 10, 14, 18})
        bench.packings.push_back(generatedPacking(rooms, random));
}

} // namespace pabellon::bench
