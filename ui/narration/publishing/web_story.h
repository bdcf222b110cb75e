#pragma once

#include "ui/narration/publishing/web_pictures.h"

namespace amoeboscope {

/// The Story of resources/web/story.js: the words of a web page, and which picture goes with which. It has these
/// rounds, which ascend, and every page of the tour. `pictures` paints them.
QJsonObject webStory(const Publication& publication, const std::vector<int>& rounds, WebPictures& pictures,
                     const Job& job);

} // namespace amoeboscope
