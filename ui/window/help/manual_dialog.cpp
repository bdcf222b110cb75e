#include "ui/window/help/manual_dialog.h"

#include "ui/widgets/parts/screen_fit.h"
#include "ui/window/help/manual_page.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>

namespace amoeboscope {
namespace {

/// Every page, those for users before those for programmers.
QStringList manualPages() {
    const QStringList order{"window.md",     "watching.md",   "merging.md",      "losses.md",
                            "export.md",     "publishing.md", "experiments.md",  "algorithm.md",
                            "trees.md",      "glossary.md",   "measurements.md", "command-line.md",
                            "installing.md", "library.md",    "architecture.md", "adding-an-algorithm.md"};
    QStringList pages = QDir(":/docs").entryList({"*.md"}, QDir::Files, QDir::Name);
    std::ranges::sort(pages, {},
                      [&](const QString& page) { return std::pair(std::size_t(order.indexOf(page)), page); });
    return pages;
}

QString manualTitle(const QString& page) {
    QFile file(":/docs/" + page);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readLine()).remove(u'#').remove(u'`').trimmed()
                                          : page;
}

} // namespace

ManualDialog::ManualDialog(QWidget* parent) : QDialog(parent), m_pages(new QListWidget), m_page(new ManualPage) {
    setWindowTitle("Manual");
    m_pages->setAccessibleName("Pages");
    m_pages->setObjectName("contents");
    m_pages->setWordWrap(true);
    for (const QString& page : manualPages())
        (new QListWidgetItem(manualTitle(page), m_pages))->setData(Qt::UserRole, page);
    auto* search = new QLineEdit;
    search->setPlaceholderText("Find in the manual");
    search->setAccessibleName(search->placeholderText());

    auto* side = new QWidget;
    side->setFixedWidth(std::min(grownWithFont(*this, 230), roomOnScreen(*this).width() * 3 / 10));
    auto* column = new QVBoxLayout(side);
    column->addWidget(search);
    column->addWidget(m_pages);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(side);
    layout->addWidget(m_page);
    openWithinScreen(*this, {1040, 660});

    connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item)
            m_page->load(item->data(Qt::UserRole).toString());
    });
    connect(m_page, &QTextBrowser::anchorClicked, this, &ManualDialog::follow);
    connect(search, &QLineEdit::returnPressed, this, [this, search] { find(search->text()); });
    m_pages->setCurrentRow(0);
    m_page->setFocus();
}

void ManualDialog::showPage(const QString& link) {
    follow(QUrl(link));
}

void ManualDialog::follow(const QUrl& link) {
    if (link.scheme().startsWith("http")) {
        QDesktopServices::openUrl(link);
        return;
    }
    for (int row = 0; row < m_pages->count(); ++row)
        if (m_pages->item(row)->data(Qt::UserRole) == link.fileName())
            m_pages->setCurrentRow(row);
    m_page->scrollToHeading(link.fragment());
}

void ManualDialog::find(const QString& text) {
    // Going once round all pages ends where it began.
    for (int tried = 0; !text.isEmpty() && tried < m_pages->count() && !m_page->find(text); ++tried)
        m_pages->setCurrentRow((m_pages->currentRow() + 1) % m_pages->count());
    if (!m_page->textCursor().hasSelection())
        m_page->find(text);
}

void showAbout(QWidget* parent) {
    QMessageBox::about(
        parent, "About Amoeboscope",
        QString("<h3>Amoeboscope %1</h3>"
                "<p>Watch amoebots split themselves into simple, geodesically convex regions, beep by beep.</p>"
                "<p>The algorithms are those of <i>Logarithmic-Time Geodesically Convex Decomposition in "
                "Programmable Matter</i> by Henning Hillebrandt, Andreas Padalkin, Christian Scheideler, "
                "Daniel Warner and Julian Werthmann. This program is an independent implementation.</p>"
                "<p>Built with Qt %2.</p>")
            .arg(AMOEBOSCOPE_VERSION, qVersion()));
}

} // namespace amoeboscope
