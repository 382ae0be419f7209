//! Why a command failed. The words are fixed, so a reply never holds text that the host chose.

use crate::saving::saved;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    BadKey,
    IdAndNumber,
    BadFile,
    BadFrame,
    BadFormat,
    NoSize,
    BadBase64,
    BadZlib,
    BadPng,
    TooLittleData,
    TooMuchData,
    TooLarge,
    NoRoom,
    NoPicture,
    NoParent,
    VirtualChild,
    OwnParent,
    Cycle,
    TooDeep,
    NoFrame,
    Overlap,
}

impl Failure {
    /// The protocol's code, a colon and the reason.
    pub fn text(self) -> &'static str {
        match self {
            Self::BadKey => "EINVAL:a key has a bad value",
            Self::IdAndNumber => "EINVAL:both an id and a number were given",
            Self::BadFile => "EBADF:the file cannot be used",
            Self::BadFrame => "EINVAL:the frame does not fit the image",
            Self::BadFormat => "EINVAL:the format or the compression is unknown",
            Self::NoSize => "EINVAL:the width or the height is missing",
            Self::BadBase64 => "EINVAL:the data are not base64",
            Self::BadZlib => "EINVAL:the data do not inflate to the given size",
            Self::BadPng => "EBADPNG:the data are not a valid PNG",
            Self::TooLittleData => "ENODATA:there are too few data for the given size",
            Self::TooMuchData => "EFBIG:there are too many data",
            Self::TooLarge => "EFBIG:the image is too large",
            Self::NoRoom => "ENOSPC:there is no room for the image",
            Self::NoPicture => "ENOENT:there is no such image",
            Self::NoParent => "ENOPARENT:there is no such parent",
            Self::VirtualChild => "EINVAL:a virtual placement cannot have a parent",
            Self::OwnParent => "EINVAL:a placement cannot be its own parent",
            Self::Cycle => "ECYCLE:the parents form a circle",
            Self::TooDeep => "ETOODEEP:there are too many parents",
            Self::NoFrame => "ENOENT:there is no such frame",
            Self::Overlap => "EINVAL:the two parts of the frame overlap",
        }
    }
}

saved! { Failure:
    0 => BadKey, 1 => IdAndNumber, 2 => BadFile, 3 => BadFrame, 4 => BadFormat, 5 => NoSize,
    6 => BadBase64, 7 => BadZlib, 8 => BadPng, 9 => TooLittleData, 10 => TooMuchData,
    11 => TooLarge, 12 => NoRoom, 13 => NoPicture, 14 => NoParent, 15 => VirtualChild,
    16 => OwnParent, 17 => Cycle, 18 => TooDeep, 19 since 2 => NoFrame, 20 since 2 => Overlap,
}
