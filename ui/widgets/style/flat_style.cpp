#include "ui/widgets/style/flat_style.h"

#include "ui/pictures/scene/theme.h"
#include "ui/widgets/style/icons.h"

#include <QAbstractSpinBox>
#include <QComboBox>
#include <QEvent>
#include <QPainter>
#include <QSlider>
#include <QStyleFactory>
#include <QStyleOption>

namespace amoeboscope {
namespace {

/// Saves the painter for as long as it lives.
class FlatPainter {
public:
    FlatPainter(QPainter& painter, const QStyleOption& option) : m_painter(painter), m_option(option) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
    }
    ~FlatPainter() { m_painter.restore(); }

    void box(const QBrush& fill, double radius = 5, double contrast = 0.26) const {
        const QPalette& palette = m_option.palette;
        const QColor edge = mixed(palette.color(QPalette::Window), palette.color(QPalette::WindowText),
                                  has(QStyle::State_MouseOver) ? contrast + 0.2 : contrast);
        m_painter.setPen(has(QStyle::State_HasFocus) ? palette.color(QPalette::Highlight) : edge);
        m_painter.setBrush(fill);
        m_painter.drawRoundedRect(QRectF(m_option.rect).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    }

    void stroke(const QPolygonF& points, QPointF centre, const QColor& colour) const {
        m_painter.setPen(QPen(colour, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        m_painter.drawPolyline(points.translated(centre));
    }

    /// Downwards if `size` is positive.
    void chevron(QPointF centre, double size) const {
        stroke(QList<QPointF>{{-size, -size / 2}, {0, size / 2}, {size, -size / 2}}, centre,
               m_option.palette.color(QPalette::ButtonText));
    }

    void indicator(bool round) const {
        const QPalette& palette = m_option.palette;
        const bool on = has(QStyle::State_On);
        const QBrush& accent = has(QStyle::State_Enabled) ? palette.highlight() : palette.mid();
        box(on ? accent : palette.base(), round ? m_option.rect.height() / 2.0 : 3, on ? 0 : 0.5);
        const QPointF centre = QRectF(m_option.rect).center();
        if (on && round) {
            m_painter.setPen(Qt::NoPen);
            m_painter.setBrush(palette.highlightedText());
            m_painter.drawEllipse(centre, 2.6, 2.6);
        } else if (on) {
            stroke(QList<QPointF>{{-3, 0.2}, {-1, 2.4}, {3, -2.4}}, centre, palette.color(QPalette::HighlightedText));
        }
    }

private:
    bool has(QStyle::StateFlag flag) const { return m_option.state.testFlag(flag); }

    QPainter& m_painter;
    const QStyleOption& m_option;
};

} // namespace

FlatStyle::FlatStyle() : QProxyStyle(QStyleFactory::create("Fusion")) {}

void FlatStyle::polish(QWidget* widget) {
    QProxyStyle::polish(widget);
    if (!qobject_cast<QComboBox*>(widget) && !qobject_cast<QAbstractSpinBox*>(widget) &&
        !qobject_cast<QSlider*>(widget))
        return;
    if (widget->focusPolicy() == Qt::WheelFocus)
        widget->setFocusPolicy(Qt::StrongFocus);
    widget->installEventFilter(this);
}

bool FlatStyle::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::Wheel || !watched->isWidgetType() || static_cast<QWidget*>(watched)->hasFocus())
        return QProxyStyle::eventFilter(watched, event);
    // Pass the wheel event on to the parent, which may scroll.
    event->ignore();
    return true;
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* data) const {
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText)
        return 0;
    return QProxyStyle::styleHint(hint, option, widget, data);
}

QIcon FlatStyle::standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const {
    static const QHash<StandardPixmap, QString> names{
        {SP_MessageBoxQuestion, "question"}, {SP_MessageBoxWarning, "warning"},
        {SP_MessageBoxCritical, "warning"},  {SP_MessageBoxInformation, "information"},
        {SP_ArrowBack, "go-back"},           {SP_ArrowForward, "go-forward"},
        {SP_FileDialogToParent, "go-up"},    {SP_FileDialogNewFolder, "new-folder"},
        {SP_FileDialogListView, "columns"},  {SP_FileDialogDetailedView, "list"},
    };
    return names.contains(icon) ? themedIcon(names[icon]) : QProxyStyle::standardIcon(icon, option, widget);
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                  const QWidget* widget) const {
    const QSize plain = QProxyStyle::sizeFromContents(type, option, size, widget);
    const bool input = type == CT_LineEdit || type == CT_SpinBox || type == CT_ComboBox;
    return input ? plain.expandedTo({0, option->fontMetrics.height() + 11}) : plain;
}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    const bool plainToolButton =
        element == PE_PanelButtonTool && !option->state.testAnyFlags(State_AutoRaise | State_On);
    if (element == PE_IndicatorCheckBox || element == PE_IndicatorRadioButton)
        FlatPainter(*painter, *option).indicator(element == PE_IndicatorRadioButton);
    else if (element == PE_PanelLineEdit && frame && frame->lineWidth > 0)
        FlatPainter(*painter, *option).box(option->palette.base());
    else if (plainToolButton)
        FlatPainter(*painter, *option)
            .box(option->state.testFlag(State_Sunken) ? option->palette.mid() : option->palette.button());
    else
        QProxyStyle::drawPrimitive(element, option, painter, widget);
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                   const QWidget* widget) const {
    const auto middleOf = [&](SubControl part) {
        return QRectF(subControlRect(control, option, part, widget)).center();
    };
    if (const auto* combo = qstyleoption_cast<const QStyleOptionComboBox*>(option)) {
        const FlatPainter flat(*painter, *option);
        flat.box(combo->editable ? option->palette.base() : option->palette.button());
        flat.chevron(middleOf(SC_ComboBoxArrow) - QPointF(1, 0), 3.5);
    } else if (const auto* spin = qstyleoption_cast<const QStyleOptionSpinBox*>(option)) {
        const FlatPainter flat(*painter, *option);
        flat.box(option->palette.base());
        if (spin->buttonSymbols != QAbstractSpinBox::NoButtons) {
            flat.chevron(middleOf(SC_SpinBoxUp) + QPointF(-1, 1), -2.8);
            flat.chevron(middleOf(SC_SpinBoxDown) + QPointF(-1, -1), 2.8);
        }
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

} // namespace amoeboscope
