//! The handle by which a construction names a vertex, in its edges and in its claims.

/// A vertex that a [`Builder`](crate::Builder) has declared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Vertex(pub(super) u32);

impl Vertex {
    /// Its place in the order of declaration.
    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}
