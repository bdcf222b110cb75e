#pragma once

#include <QTextBrowser>

namespace amoeboscope {

/// Shows a Markdown page with room to read it, pictures that fit, and headings that links can name.
class ManualPage : public QTextBrowser {
public:
    ManualPage();

    /// A file in :/docs.
    void load(const QString& name);
    /// `slug` is the heading as GitHub spells it in links.
    void scrollToHeading(const QString& slug);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void scrollTo(int top);
    void typeset();
    void fitPictures();

    QString m_name;
};

} // namespace amoeboscope
