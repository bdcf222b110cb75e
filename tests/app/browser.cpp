#include "tests/app/browser.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QLineF>
#include <QStandardPaths>
#include <QTest>
#include <QUrl>

namespace amoeboscope::testing {

QString Browser::program() {
    return QStandardPaths::findExecutable("chromium");
}

Browser::Browser() {
    // It reads and writes the protocol on descriptors 3 and 4. Its sandbox does not start as root or in a container,
    // and it gets no file but the tests' own.
    m_process.setStandardErrorFile(m_profile.filePath("log"));
    m_process.start("sh", {"-c", R"(exec "$@" 3<&0 4>&1 < /dev/null >&2)", "sh", program(), "--headless",
                           "--remote-debugging-pipe", "--no-sandbox", "--disable-gpu", "--disable-dev-shm-usage",
                           "--no-first-run", "--disable-background-networking", "--disable-component-update",
                           "--host-resolver-rules=MAP * ~NOTFOUND", "--force-color-profile=srgb",
                           "--user-data-dir=" + m_profile.path(), "about:blank"});
    const QJsonValue tab = call("Target.createTarget", {{"url", "about:blank"}}).value("targetId");
    m_session = call("Target.attachToTarget", {{"targetId", tab}, {"flatten", true}}).value("sessionId").toString();
    for (const QString domain : {"Page", "Runtime", "Log", "Network"})
        call(domain + ".enable");
    // The camera then needs no time.
    call("Emulation.setEmulatedMedia",
         {{"features", QJsonArray{QJsonObject{{"name", "prefers-reduced-motion"}, {"value", "reduce"}}}}});
}

Browser::~Browser() {
    m_process.closeWriteChannel();
    m_process.waitForFinished();
}

QJsonObject Browser::nextMessage() {
    while (!m_unread.contains('\0')) {
        if (!m_process.waitForReadyRead(120'000)) {
            QFile log(m_profile.filePath("log"));
            const QByteArray said = log.open(QIODevice::ReadOnly) ? log.readAll() : QByteArray();
            QTest::qFail(("Chromium does not answer. " + said).constData(), __FILE__, __LINE__);
            m_process.kill();
            return {};
        }
        m_unread += m_process.readAll();
    }
    const QByteArray text = m_unread.left(m_unread.indexOf('\0'));
    m_unread.remove(0, text.size() + 1);
    const QJsonDocument message = QJsonDocument::fromJson(text);
    const QString event = message["method"].toString();
    const QString address = message["params"]["request"]["url"].toString();
    if (event == "Log.entryAdded" || event == "Runtime.exceptionThrown" || event == "Runtime.consoleAPICalled")
        complaints << QString::fromUtf8(text);
    if (event == "Network.requestWillBeSent" && !address.startsWith("data:"))
        requests << address;
    m_loaded = m_loaded || event == "Page.loadEventFired";
    return message.object();
}

QJsonObject Browser::call(const QString& method, const QJsonObject& parameters) {
    QJsonObject request{{"id", ++m_calls}, {"method", method}, {"params", parameters}};
    if (!m_session.isEmpty())
        request["sessionId"] = m_session;
    m_process.write(QJsonDocument(request).toJson(QJsonDocument::Compact) + '\0');
    QJsonObject reply = nextMessage();
    while (!reply.isEmpty() && reply.value("id") != m_calls)
        reply = nextMessage();
    QJsonObject result = reply.value("result").toObject();
    if (reply.contains("error") || result.contains("exceptionDetails"))
        QTest::qFail((QJsonDocument(request).toJson() + QJsonDocument(reply).toJson()).constData(), __FILE__, __LINE__);
    return result;
}

void Browser::setScreen(QSize size, bool phone) {
    call("Emulation.setDeviceMetricsOverride",
         {{"width", size.width()}, {"height", size.height()}, {"deviceScaleFactor", 1}, {"mobile", phone}});
    call("Emulation.setTouchEmulationEnabled", {{"enabled", phone}, {"maxTouchPoints", 2}});
}

void Browser::open(const QString& path, const QString& fragment) {
    m_context = QJsonValue::Undefined;
    // Straight from the same file, it would only follow the fragment.
    for (const QString& address :
         QStringList{"about:blank", QUrl::fromLocalFile(path).toString(QUrl::FullyEncoded) + fragment}) {
        m_loaded = false;
        requests.clear();
        call("Page.navigate", {{"url", address}});
        while (!m_loaded && !nextMessage().isEmpty()) {
        }
    }
}

void Browser::enterFrame() {
    const QJsonValue tree = call("Page.getFrameTree").value("frameTree");
    m_context = call("Page.createIsolatedWorld", {{"frameId", tree["childFrames"][0]["frame"]["id"]}})
                    .value("executionContextId");
}

QJsonValue Browser::evaluate(const QString& script) {
    QJsonObject parameters{{"expression", script}, {"returnByValue", true}, {"awaitPromise", true}};
    parameters.insert("contextId", m_context);
    return call("Runtime.evaluate", parameters).value("result")["value"];
}

QString Browser::text(const QString& selector) {
    return evaluate(QString("(found => found?.checkVisibility() ? found.innerText : '')(document.querySelector('%1'))")
                        .arg(selector))
        .toString();
}

QRectF Browser::boxOf(const QString& selector) {
    const QJsonValue box =
        evaluate(QString("document.querySelector('%1').getBoundingClientRect().toJSON()").arg(selector));
    return {box["x"].toDouble(), box["y"].toDouble(), box["width"].toDouble(), box["height"].toDouble()};
}

QImage Browser::picture(const QRectF& box) {
    const QByteArray png = call("Page.captureScreenshot").value("data").toString().toLatin1();
    return QImage::fromData(QByteArray::fromBase64(png)).copy(box.toRect());
}

void Browser::press(const QString& key, Qt::KeyboardModifiers modifiers) {
    static const QHash<QString, int> codes{{"Tab", 9}, {"Enter", 13}, {"Escape", 27}, {" ", 32}};
    const int held = (modifiers & Qt::ControlModifier ? 2 : 0) + (modifiers & Qt::ShiftModifier ? 8 : 0);
    const QString typed = key.size() == 1 ? key : key == "Enter" ? "\r" : "";
    for (const char* type : {"keyDown", "keyUp"}) {
        call("Input.dispatchKeyEvent", {{"type", type},
                                        {"key", key},
                                        {"text", typed},
                                        {"modifiers", held},
                                        {"windowsVirtualKeyCode", codes.value(key)}});
    }
}

void Browser::drag(QPointF from, QPointF to) {
    for (const auto& [type, place] : {std::pair{"mousePressed", from}, {"mouseMoved", to}, {"mouseReleased", to}}) {
        call("Input.dispatchMouseEvent",
             {{"type", type}, {"x", place.x()}, {"y", place.y()}, {"button", "left"}, {"clickCount", 1}});
    }
}

void Browser::click(const QString& selector) {
    const QPointF centre = boxOf(selector).center();
    drag(centre, centre);
}

void Browser::turnWheel(QPointF place, double pixels) {
    call("Input.dispatchMouseEvent",
         {{"type", "mouseWheel"}, {"x", place.x()}, {"y", place.y()}, {"deltaX", 0}, {"deltaY", pixels}});
}

void Browser::touch(const QList<QLineF>& fingers) {
    for (const auto& [type, share] : {std::pair{"touchStart", 0}, {"touchMove", 1}}) {
        QJsonArray points;
        for (const QLineF& finger : fingers)
            points << QJsonObject{
                {"x", finger.pointAt(share).x()}, {"y", finger.pointAt(share).y()}, {"id", points.size()}};
        call("Input.dispatchTouchEvent", {{"type", type}, {"touchPoints", points}});
    }
    call("Input.dispatchTouchEvent", {{"type", "touchEnd"}, {"touchPoints", QJsonArray()}});
}

void Browser::tap(const QString& selector) {
    const QPointF centre = boxOf(selector).center();
    touch({{centre, centre}});
}

} // namespace amoeboscope::testing
