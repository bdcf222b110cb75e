#include "ui/pictures/silhouettes/svg_gaps.h"

#include <QLibraryInfo>
#include <QRegularExpression>
#include <QVersionNumber>
#include <QXmlStreamReader>

namespace amoeboscope {
namespace {

QStringList undrawnElements() {
    QStringList names{"clipPath", "foreignObject", "textPath", "flowRoot", "filter"};
    if (QLibraryInfo::version() < QVersionNumber(6, 7))
        names << "symbol"
              << "mask"
              << "pattern"
              << "marker"
              << "svg";
    return names;
}

/// In a style sheet, or an attribute written as one. A clip with a url() is named by its element.
QStringList undrawnStyles(const QString& style) {
    static const QRegularExpression property(R"((?<![\w-])(transform(?:-origin)?|clip-path)\s*:(?!\s*(?:none|url)))");
    static const QRegularExpression colour(R"((?:fill|stroke|color)\s*:\s*(rgba|hsla?|var)\()");
    QStringList names;
    for (const QRegularExpressionMatch& match : property.globalMatch(style))
        names << "the style " + match.captured(1);
    for (const QRegularExpressionMatch& match : colour.globalMatch(style))
        names << "colours in " + match.captured(1) + "()";
    return names;
}

QStringList undrawnAttributes(const QString& element, const QXmlStreamAttributes& attributes) {
    static const QStringList shapes{"rect", "circle", "ellipse", "line", "image", "use", "text"};
    static const QStringList lengths{"x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "x1", "y1", "x2", "y2"};
    QStringList names;
    for (const QXmlStreamAttribute& attribute : attributes) {
        const QString name = attribute.qualifiedName().toString();
        const QString value = attribute.value().toString();
        if (name == "style")
            names << undrawnStyles(value);
        else if (value.endsWith(u'%') && shapes.contains(element) && lengths.contains(name))
            names << "lengths in percent";
        else if (element == "image" && name.endsWith("href") && !value.startsWith("data:"))
            names << "an image in another file";
        else if (name != "transform" && name != "d")
            names << undrawnStyles(name + u':' + value);
    }
    return names;
}

} // namespace

QStringList svgGaps(const QByteArray& svg) {
    const QString advice = "If the shape is wrong, save the picture as PNG and use that.";
    if (svg.startsWith("\x1f\x8b"))
        return {"A compressed SVG cannot be checked for what Qt does not draw, such as clipPath. " + advice};

    const QStringList undrawn = undrawnElements();
    QStringList found;
    QXmlStreamReader xml(svg);
    xml.setNamespaceProcessing(false);
    xml.readNextStartElement();
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QString name = xml.qualifiedName().toString().section(u':', -1);
        found << undrawnAttributes(name, xml.attributes());
        if (undrawn.contains(name))
            found << (name == "svg" ? "an svg inside the svg" : name);
        if (name == "style")
            found << undrawnStyles(xml.readElementText(QXmlStreamReader::SkipChildElements));
        found.removeDuplicates();
    }
    if (found.empty())
        return {};
    return {QString("This SVG uses what Qt cannot draw: %1. ").arg(found.join(", ")) + advice};
}

} // namespace amoeboscope
