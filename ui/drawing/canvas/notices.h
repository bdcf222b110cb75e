#pragma once

#include <QMap>
#include <QWidget>

#include <functional>

class QVBoxLayout;

namespace amoeboscope {

class Canvas;

/// Messages that float over the top of the canvas, so that they do not interrupt.
class Notices : public QWidget {
    Q_OBJECT

public:
    struct Choice {
        QString text;
        std::function<void()> act;
    };

    explicit Notices(Canvas& canvas);

    /// Shows plain text until it is dismissed or a choice is made. It replaces an earlier notice of the same topic.
    void post(const QString& topic, const QString& text, const QList<Choice>& choices = {});
    /// Shows plain text for a few seconds.
    void remark(const QString& text);
    void withdraw(const QString& topic);

    /// Empty if there is no such notice.
    QString text(const QString& topic) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    Canvas& m_canvas;
    QVBoxLayout* m_layout;
    QMap<QString, QWidget*> m_notices;
};

} // namespace amoeboscope
