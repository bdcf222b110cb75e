// What most of the pictures include.

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <mutex>
#include <ranges>
#include <set>
#include <span>

#include <QDir>
#include <QImage>
#include <QPainter>
#include <QPainterPath>
#include <QRegularExpression>
