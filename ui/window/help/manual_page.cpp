#include "ui/window/help/manual_page.h"

#include <QAbstractTextDocumentLayout>
#include <QFile>
#include <QImageReader>
#include <QPainter>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace amoeboscope {
namespace {

constexpr int pageMargin = 24;

QString manualPath(const QString& name) {
    return ":/docs/" + name;
}

/// Calls `change` with a cursor that selects each run of equally formatted text.
void forEachFragment(QTextDocument& document, const std::function<void(QTextCursor&)>& change) {
    QList<QTextCursor> cursors;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next())
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            QTextCursor& cursor = cursors.emplace_back(&document);
            cursor.setPosition(part.fragment().position());
            cursor.setPosition(part.fragment().position() + part.fragment().length(), QTextCursor::KeepAnchor);
        }
    std::ranges::for_each(cursors, change);
}

} // namespace

ManualPage::ManualPage() {
    setAccessibleName("Page");
    setOpenLinks(false);
    setSearchPaths({manualPath({})});
    setFrameShape(QFrame::NoFrame);
    QFont larger = font();
    larger.setPointSizeF(larger.pointSizeF() * 1.1);
    setFont(larger);
}

void ManualPage::load(const QString& name) {
    QFile file(manualPath(name));
    if (!file.open(QIODevice::ReadOnly))
        return;
    m_name = name;
    setMarkdown(QString::fromUtf8(file.readAll()));
    QTextCursor edit(document());
    edit.beginEditBlock();
    typeset();
    fitPictures();
    edit.endEditBlock();
    moveCursor(QTextCursor::Start);
}

void ManualPage::scrollToHeading(const QString& slug) {
    static const QRegularExpression punctuation("[^\\w -]");
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        if (block.blockFormat().headingLevel() > 0 &&
            block.text().toLower().remove(punctuation).replace(u' ', u'-') == slug) {
            scrollTo(qRound(document()->documentLayout()->blockBoundingRect(block).top()) - 8);
            return;
        }
}

void ManualPage::scrollTo(int top) {
    // Asking for the size lays out the whole page, so that the scroll bar reaches that far.
    document()->size();
    verticalScrollBar()->setValue(top);
}

void ManualPage::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    fitPictures();
}

void ManualPage::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() != QEvent::PaletteChange || m_name.isEmpty())
        return;
    const int place = verticalScrollBar()->value();
    load(m_name);
    scrollTo(place);
}

void ManualPage::typeset() {
    document()->setDocumentMargin(pageMargin);
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(format.headingLevel() == 1 ? 0 : 22);
            format.setBottomMargin(8);
        } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setBackground(palette().window());
            format.setNonBreakableLines(false);
        } else if (!cursor.currentTable()) {
            format.setLineHeight(3, QTextBlockFormat::LineDistanceHeight);
        }
        cursor.setBlockFormat(format);
    }
    for (QTextFrame* frame : document()->rootFrame()->childFrames())
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBorderBrush(palette().mid());
            format.setCellPadding(5);
            format.setTopMargin(6);
            format.setBottomMargin(10);
            table->setFormat(format);
        }
    forEachFragment(*document(), [](QTextCursor& cursor) {
        // Qt gives code a size of its own, which would not follow the page's.
        QTextCharFormat format = cursor.charFormat();
        format.clearProperty(QTextFormat::FontPointSize);
        cursor.setCharFormat(format);
    });
}

void ManualPage::fitPictures() {
    // Always leave room for the scroll bar, or showing and hiding it would resize the pictures endlessly.
    const int room = width() - 2 * pageMargin - verticalScrollBar()->sizeHint().width() - 4;
    forEachFragment(*document(), [&](QTextCursor& cursor) {
        QTextImageFormat format = cursor.charFormat().toImageFormat();
        if (!format.isValid())
            return;
        // Qt would scale it without smoothing, and a transparent drawing would vanish on a dark page.
        QImageReader reader(manualPath(format.name()));
        const QSize size = reader.size().scaled(std::min(room, reader.size().width()), 10'000, Qt::KeepAspectRatio);
        if (size.isEmpty() || format.width() == size.width())
            return;
        QImage picture(size * devicePixelRatioF(), QImage::Format_RGB32);
        picture.fill(Qt::white);
        QPainter(&picture).drawImage(
            0, 0, reader.read().scaled(picture.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
        document()->addResource(QTextDocument::ImageResource, QUrl(format.name()), picture);
        format.setWidth(size.width());
        format.setHeight(size.height());
        cursor.setCharFormat(format);
    });
}

} // namespace amoeboscope
