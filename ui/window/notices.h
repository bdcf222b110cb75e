#pragma once

#include <QMap>
#include <QWidget>

#include <functional>

class QVBoxLayout;

namespace amoeboscope {

/// Messages that float over the top of the canvas, so that they neither interrupt nor move the drawing.
class Notices : public QWidget {
    Q_OBJECT

public:
    struct Choice {
        QString text;
        std::function<void()> act;
    };

    explicit Notices(QWidget& canvas);

    /// Shows plain text until it is dismissed or a choice is made. It replaces an earlier notice of the same topic.
    void post(const QString& topic, const QString& text, const QList<Choice>& choices = {});
    /// Shows plain text for a few seconds.
    void remark(const QString& text);
    void withdraw(const QString& topic);
    void withdrawAll();

    /// Empty if there is no such notice.
    QString text(const QString& topic) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    QVBoxLayout* m_layout;
    QMap<QString, QWidget*> m_notices;
};

} // namespace amoeboscope
