#pragma once

#include <QDialog>

class QListWidget;

namespace amoeboscope {

class ManualPage;

/// The pages of resources/docs.
class ManualDialog : public QDialog {
    Q_OBJECT

public:
    explicit ManualDialog(QWidget* parent = nullptr);

    /// Such as "window.md" or "window.md#shortcuts".
    void showPage(const QString& link);

private:
    void follow(const QUrl& link);
    void find(const QString& text);

    QListWidget* m_pages;
    ManualPage* m_page;
};

/// Names the program and credits the paper.
void showAbout(QWidget* parent);

} // namespace amoeboscope
