#pragma once

#include <QImage>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace amoeboscope::testing {

/// A tab of headless Chromium, worked through its DevTools protocol on a pipe. It resolves no host name. Whatever goes
/// wrong with the protocol fails the test.
class Browser {
public:
    /// Empty if it is not installed.
    static QString program();

    Browser();
    ~Browser();

    /// A phone has a touch screen.
    void setScreen(QSize size, bool phone);
    /// Returns when the file has loaded; its script may still be at work.
    void open(const QString& path, const QString& fragment = {});
    /// From now until the next open(), scripts run in the page's first iframe.
    void enterFrame();

    QJsonValue evaluate(const QString& script);
    /// What the first element of a CSS selector shows; empty if it is hidden or absent.
    QString text(const QString& selector);
    QRectF boxOf(const QString& selector);
    QImage picture(const QRectF& box);

    /// A value of KeyboardEvent.key.
    void press(const QString& key, Qt::KeyboardModifiers modifiers = {});
    void drag(QPointF from, QPointF to);
    void click(const QString& selector);
    void turnWheel(QPointF place, double pixels);
    /// Each finger goes from its line's first point to its second.
    void touch(const QList<QLineF>& fingers);
    void tap(const QString& selector);

    /// Whatever the console has shown.
    QStringList complaints;
    /// The addresses asked for, except those that hold their own data.
    QStringList requests;

private:
    QJsonObject call(const QString& method, const QJsonObject& parameters = {});
    /// Empty if none comes.
    QJsonObject nextMessage();

    QTemporaryDir m_profile;
    QProcess m_process;
    QByteArray m_unread;
    QString m_session;
    QJsonValue m_context = QJsonValue::Undefined;
    int m_calls = 0;
    bool m_loaded = false;
};

} // namespace amoeboscope::testing
