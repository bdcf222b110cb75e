# The Qt library.
