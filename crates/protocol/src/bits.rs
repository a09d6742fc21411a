//! The bit codec. Every size that lowbound reports is the length of a string written here.

pub use lowbound_graph::width;

/// A finished string of bits.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Bits {
    /// Bit i of the string is bit i % 64 of word i / 64. Unused bits are 0.
    words: Vec<u64>,
    len: u64,
}

impl Bits {
    /// The number of bits.
    pub fn len(&self) -> u64 {
        self.len
    }

    /// Whether there are no bits.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The bits in order.
    pub fn iter(&self) -> impl Iterator<Item = bool> + '_ {
        (0..self.len).map(|i| self.words[(i / 64) as usize] >> (i % 64) & 1 == 1)
    }

    /// A reader at the first bit.
    pub fn reader(&self) -> BitReader<'_> {
        BitReader { bits: self, position: 0 }
    }

    /// Decodes the whole string with `decode`, which must stop exactly at its end although it is
    /// never told the length.
    pub fn decode<T, E: From<DecodeError>>(
        &self,
        decode: impl FnOnce(&mut BitReader<'_>) -> Result<T, E>,
    ) -> Result<T, E> {
        let mut reader = self.reader();
        let value = decode(&mut reader)?;
        if reader.overran() {
            return Err(DecodeError::PastTheEnd.into());
        }
        match self.len - reader.position {
            0 => Ok(value),
            unread => Err(DecodeError::Unread(unread).into()),
        }
    }
}

/// `0` and `1` characters.
impl std::fmt::Display for Bits {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.iter().try_for_each(|bit| f.write_str(if bit { "1" } else { "0" }))
    }
}

impl FromIterator<bool> for Bits {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let mut writer = BitWriter::new();
        for bit in bits {
            writer.bit(bit);
        }
        writer.finish()
    }
}

/// Builds a string of bits.
///
/// ```
/// use lowbound_protocol::{BitWriter, DecodeError};
///
/// let mut writer = BitWriter::new();
/// writer.below(5, 6);
/// writer.number(0);
/// let bits = writer.finish();
/// assert_eq!(bits.len(), 4);
/// let read = bits.decode(|reader| Ok::<_, DecodeError>((reader.below(6)?, reader.number()?)));
/// assert_eq!(read, Ok((5, 0)));
/// ```
#[derive(Clone, Debug, Default)]
pub struct BitWriter {
    /// Its last word is missing until that is full.
    bits: Bits,
    last_word: u64,
    /// Whether only the length is kept.
    counting: bool,
}

impl BitWriter {
    /// An empty string.
    pub fn new() -> Self {
        Self::default()
    }

    /// The length of what `write` would write, without writing it.
    #[inline]
    pub fn count(write: impl FnOnce(&mut Self)) -> u64 {
        let mut counter = BitWriter { counting: true, ..BitWriter::default() };
        write(&mut counter);
        counter.written()
    }

    /// What `write` writes, which the caller knows to take `bits`. [`BitWriter::count`] takes its
    /// word and skips `write`. A run compares the count with every real encoding that it makes.
    ///
    /// ```
    /// use lowbound_protocol::BitWriter;
    ///
    /// let table = vec![7; 1000];
    /// let encode = |out: &mut BitWriter| {
    ///     out.block(3 * table.len() as u64, |out| {
    ///         for &entry in &table {
    ///             out.fixed(entry, 3);
    ///         }
    ///     });
    /// };
    /// let mut out = BitWriter::new();
    /// encode(&mut out);
    /// assert_eq!(BitWriter::count(encode), out.written());
    /// ```
    #[inline]
    pub fn block(&mut self, bits: u64, write: impl FnOnce(&mut Self)) {
        if self.counting {
            self.bits.len += bits;
        } else {
            self.really(write);
        }
    }

    /// Kept out of line, so that a count, which is made after every item, is a few additions.
    #[inline(never)]
    fn really(&mut self, write: impl FnOnce(&mut Self)) {
        write(self);
    }

    /// One bit.
    #[inline]
    pub fn bit(&mut self, bit: bool) {
        self.fixed(bit.into(), 1);
    }

    /// `value` in exactly `width` bits, up to 64.
    ///
    /// # Panics
    /// If the value does not fit.
    #[inline]
    pub fn fixed(&mut self, value: u64, width: u32) {
        assert!(width == 64 || value >> width == 0, "{value} does not fit in {width} bits");
        let Bits { words, len } = &mut self.bits;
        if self.counting {
            *len += u64::from(width);
            return;
        }
        let used = (*len % 64) as u32;
        self.last_word |= value << used;
        if used + width >= 64 {
            words.push(self.last_word);
            self.last_word = value.unbounded_shr(64 - used);
        }
        *len += u64::from(width);
    }

    /// One of `count` values, in ⌈log₂ count⌉ bits.
    ///
    /// # Panics
    /// If `value` is not below `count`.
    #[inline]
    pub fn below(&mut self, value: usize, count: usize) {
        assert!(value < count, "{value} is not below {count}");
        self.fixed(value as u64, width(count as u64));
    }

    /// A number with no known bound, in 2⌊log₂(value + 1)⌋ + 1 bits (Elias's gamma code).
    #[inline]
    pub fn number(&mut self, value: usize) {
        self.block(Self::number_bits(value), |out| {
            let shifted = value as u128 + 1;
            let digits = shifted.ilog2();
            out.fixed(0, digits);
            out.bit(true);
            out.fixed((shifted - (1 << digits)) as u64, digits);
        });
    }

    /// The length of what [`BitWriter::number`] writes for `value`.
    #[inline]
    pub fn number_bits(value: usize) -> u64 {
        u64::from(2 * (value as u128 + 1).ilog2() + 1)
    }

    /// The number of bits so far.
    #[inline]
    pub fn written(&self) -> u64 {
        self.bits.len
    }

    /// The finished string.
    pub fn finish(mut self) -> Bits {
        if !self.bits.len.is_multiple_of(64) {
            self.bits.words.push(self.last_word);
        }
        self.bits
    }
}

/// Why a string of bits could not be decoded.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DecodeError {
    /// The decoder asked for more bits than there are.
    #[error("the decoder read past the end of the message")]
    PastTheEnd,
    /// The decoder stopped early.
    #[error("the decoder left {0} bits of the message unread")]
    Unread(u64),
    /// The bits are not a value of the kind expected.
    #[error("the message holds a value that is out of range")]
    OutOfRange,
}

/// Reads a string of bits from the front. It does not tell the length, and a read past the end
/// fails the whole [`Bits::decode`] even if the decoder ignores the error, so the length cannot
/// carry information for free.
#[derive(Debug)]
pub struct BitReader<'a> {
    bits: &'a Bits,
    position: u64,
}

impl BitReader<'_> {
    /// What [`BitWriter::bit`] wrote.
    #[inline]
    pub fn bit(&mut self) -> Result<bool, DecodeError> {
        Ok(self.fixed(1)? == 1)
    }

    /// What [`BitWriter::fixed`] wrote.
    #[inline]
    pub fn fixed(&mut self, width: u32) -> Result<u64, DecodeError> {
        let word = (self.position / 64) as usize;
        let used = (self.position % 64) as u32;
        self.position += u64::from(width);
        if self.overran() {
            return Err(DecodeError::PastTheEnd);
        }
        if width == 0 {
            return Ok(0);
        }
        let mut value = self.bits.words[word] >> used;
        if used + width > 64 {
            value |= self.bits.words[word + 1] << (64 - used);
        }
        Ok(value & u64::MAX >> (64 - width))
    }

    /// What [`BitWriter::below`] wrote.
    #[inline]
    pub fn below(&mut self, count: usize) -> Result<usize, DecodeError> {
        let value = self.fixed(width(count as u64))? as usize;
        if value < count { Ok(value) } else { Err(DecodeError::OutOfRange) }
    }

    /// What [`BitWriter::number`] wrote.
    pub fn number(&mut self) -> Result<usize, DecodeError> {
        let mut digits = 0;
        while !self.bit()? {
            digits += 1;
            if digits > 64 {
                return Err(DecodeError::OutOfRange);
            }
        }
        let shifted = (1u128 << digits) + u128::from(self.fixed(digits)?);
        (shifted - 1).try_into().map_err(|_| DecodeError::OutOfRange)
    }

    fn overran(&self) -> bool {
        self.position > self.bits.len
    }
}
