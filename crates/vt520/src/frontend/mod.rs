//! What every frontend needs, free of any toolkit.
