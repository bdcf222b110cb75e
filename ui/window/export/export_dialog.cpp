#include "ui/window/export/export_dialog.h"

#include "ui/pictures/figures/figure_export.h"
#include "ui/pictures/figures/figure_graphic.h"
#include "ui/widgets/parts/number_boxes.h"
#include "ui/window/export/export_prompts.h"
#include "ui/window/export/shell_words.h"
#include "ui/window/export/width_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QTimer>

namespace amoeboscope {

namespace {

/// Shrinks in a small dialog, and scales its picture until a new one is drawn.
class PreviewLabel : public QLabel {
public:
    static constexpr QSize margins{12, 12};

    QSize sizeHint() const override { return {600, 440}; }
    QSize minimumSizeHint() const override { return {240, 160}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(rect(), palette().mid());
        const QPixmap picture = pixmap();
        if (picture.isNull())
            return;
        QRect place({}, picture.size().scaled(size() - margins, Qt::KeepAspectRatio));
        place.moveCenter(rect().center());
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawPixmap(place, picture);
    }
};

/// Transparent parts show a chequerboard.
QImage previewOf(const Figure& figure, QSize room, double pixelRatio) {
    if (!figureSize(figure).isValid())
        return {};
    const FigureGraphic graphic(figure);
    SceneRenderer renderer;
    const QSizeF size = graphic.size().scaled(QSizeF(room - PreviewLabel::margins) * pixelRatio, Qt::KeepAspectRatio);
    QImage picture = graphic.image(std::max(1, qRound(size.width())), renderer);
    if (figure.transparent) {
        QPainter painter(&picture);
        painter.setCompositionMode(QPainter::CompositionMode_DestinationOver);
        for (int y = 0; y < picture.height(); y += 10) {
            for (int x = 0; x < picture.width(); x += 10)
                painter.fillRect(x, y, 10, 10, (x + y) % 20 == 0 ? figure.theme.background : figure.theme.grid);
        }
    }
    picture.setDevicePixelRatio(pixelRatio);
    return picture;
}

} // namespace

ExportDialog::ExportDialog(QWidget* parent, const QString& title, const QString& kind, ExportSource source, int width)
    : QDialog(parent), m_source(std::move(source)), m_firstWidth(width), m_kept("export/" + kind),
      m_picture(new PreviewLabel), m_layout(layOutPreview(*this, m_picture, "&Export…")),
      m_copy(addCopyCommandButton(*this)) {
    setWindowTitle(title);
    m_layout.confirm->setObjectName("export");
    connect(m_copy, &QPushButton::clicked, this, &ExportDialog::copyCommand);
    connect(&m_worker, &Worker::failed, this, [this](const QString& reason) { showPreview({{}, reason, true}); });
}

QComboBox* ExportDialog::addChoice(const QString& label, const char* name, const QList<Choice>& items) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(QString(label).remove('&'));
    for (const Choice& item : items)
        box->addItem(item.text, QString(item.name));
    m_layout.form->addRow(label, box);
    connect(box, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);
    return box;
}

QSpinBox* ExportDialog::addNumber(const QString& label, const char* name, int least, int most, int value) {
    auto* box = new WholeNumberBox;
    box->setObjectName(name);
    box->setAccessibleName(QString(label).remove('&'));
    box->setRange(least, most);
    box->setValue(value);
    m_layout.form->addRow(label, box);
    connect(box, &QSpinBox::valueChanged, this, &ExportDialog::refresh);
    return box;
}

QCheckBox* ExportDialog::addSwitch(const QString& label, const char* name, bool checked) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    box->setChecked(checked);
    m_layout.form->addRow(QString(), box);
    connect(box, &QCheckBox::toggled, this, &ExportDialog::refresh);
    return box;
}

void ExportDialog::addThemeAndTitle(const QString& usualTitle) {
    m_theme = addChoice("C&olours", "theme", {{"light", "Light"}, {"dark", "Dark"}, {"print", "Print"}});
    m_theme->setCurrentIndex(m_source.theme.isDark ? 1 : 0);
    m_title = new QLineEdit;
    m_title->setObjectName("title");
    m_title->setAccessibleName("Title");
    m_title->setPlaceholderText(usualTitle);
    m_title->setMaxLength(300);
    m_layout.form->addRow("&Title", m_title);
    connect(m_title, &QLineEdit::textChanged, this, &ExportDialog::refresh);
    m_kept.keepOnceChanged(m_theme);
}

const Theme& ExportDialog::chosenTheme() const {
    return Theme::numbered(m_theme->currentIndex());
}

QString ExportDialog::chosenTitle() const {
    return m_title->text();
}

void ExportDialog::addSharedRows() {
    m_width = new WidthField(m_firstWidth, m_kept);
    m_layout.form->addRow("&Width", m_width);
    connect(m_width, &WidthField::changed, this, &ExportDialog::refresh);
    addThemeAndTitle("None");
    const bool inRun = m_source.recording != nullptr;
    m_legend = addSwitch("&Legend", "legend", inRun);
    m_caption = addSwitch("C&aption", "caption", inRun);
    m_grid = addSwitch("&Grid", "grid", false);
    m_transparent = addSwitch("Trans&parent background", "transparent", false);
    for (QWidget* control : QList<QWidget*>{m_grid, m_transparent})
        m_kept.keep(control);
    for (QWidget* control : QList<QWidget*>{m_legend, m_caption})
        m_kept.keepOnceChanged(control);
}

Scene ExportDialog::scene() const {
    Scene scene = m_source.scene;
    scene.litCircuit = nullptr;
    scene.pulse = 1;
    scene.overlays.setFlag(Overlay::Grid, m_grid->isChecked());
    return scene;
}

Figure ExportDialog::look(bool wholeStructure) const {
    return {.panels = {},
            .view = wholeStructure ? std::nullopt : std::optional(roundedView(m_source.viewport)),
            .theme = chosenTheme(),
            .width = m_width->pixels(),
            .paperWidth = m_width->paperWidth(),
            .transparent = m_transparent->isChecked(),
            .legend = m_legend->isChecked(),
            .title = chosenTitle()};
}

bool ExportDialog::wantsCaption() const {
    return m_caption->isChecked();
}

void ExportDialog::allowCaption(bool allowed) {
    m_caption->setEnabled(allowed);
}

void ExportDialog::allowTransparency(bool allowed) {
    m_transparent->setEnabled(allowed);
}

void ExportDialog::allowPaperWidth(bool allowed) {
    m_width->allowPaper(allowed);
}

void ExportDialog::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    // Later, since a plan may open a dialog of its own.
    QTimer::singleShot(0, this, &ExportDialog::refresh);
}

void ExportDialog::refresh() {
    if (!isVisible())
        return;
    m_worker.run(
        [plan = plan(), room = m_picture->size(), ratio = devicePixelRatioF()](const Job&) {
            const std::optional<QString> refusal = plan.refusal();
            return Preview{plan.picture ? plan.picture(room * ratio) : previewOf(plan.preview, room, ratio),
                           refusal ? *refusal : plan.summary(), refusal.has_value()};
        },
        [this](const Preview& preview) { showPreview(preview); });
}

void ExportDialog::showPreview(const Preview& preview) {
    m_picture->setPixmap(QPixmap::fromImage(preview.picture));
    m_layout.summary->setText(preview.text);
    QPalette colours = palette();
    if (preview.refused)
        colours.setColor(QPalette::WindowText, Theme::of(colours).fault);
    m_layout.summary->setPalette(colours);
    m_layout.confirm->setEnabled(!preview.refused);
    m_copy->setEnabled(!preview.refused);
}

void ExportDialog::copyCommand() {
    const Plan chosen = plan();
    const QString ending = chosen.suffix.isEmpty() ? chosen.name : chosen.name + '.' + chosen.suffix;
    if (const QString note = m_copier.copy(this, m_source, chosen.recipe, ending); !note.isEmpty()) {
        m_layout.summary->setText(note);
        m_kept.save();
    }
}

void ExportDialog::accept() {
    const Plan chosen = plan();
    m_path = askExportPath(this, m_source.path, chosen.name, chosen.suffix, chosen.suffixDecides);
    if (m_path.isEmpty() || !runWithProgress(this, "Exporting…", [&](const Job& job) { chosen.write(m_path, job); }))
        return;
    m_kept.save();
    QDialog::accept();
}

} // namespace amoeboscope
