//! The folder that holds a site.
//!
//! A list in the folder names every file that was written there, with a checksum. Only a file that
//! matches the list is ever replaced or removed.

use std::collections::BTreeSet;
use std::path::{Component, Path, PathBuf};
use std::{fs, io};

use lowbound_graph::files;
use serde::{Deserialize, Serialize};

use super::Files;
use crate::Error;

const LIST: &str = ".lowbound-report.json";
const FORMAT: u64 = 1;

#[derive(Serialize, Deserialize)]
struct List {
    format: u64,
    /// Paths with their checksums. While a site is being replaced, a path may have two.
    #[serde(default)]
    files: BTreeSet<(String, String)>,
}

pub(super) struct Folder {
    root: PathBuf,
    own: BTreeSet<(String, String)>,
}

impl Folder {
    /// Reads the list, and refuses at once what can be seen to be in the way.
    pub(super) fn open(root: &Path) -> Result<Folder, Error> {
        let refuse =
            |why: &str| Error::File(format!("{} {why}; choose another --out", root.display()));
        if root.ancestors().any(Path::is_file) {
            return Err(refuse("is a file or lies inside one"));
        }
        let absolute = std::path::absolute(root).map_err(|_| refuse("is not a folder's name"))?;
        let mut folder = Folder { root: absolute.components().collect(), own: BTreeSet::new() };
        if root.join(LIST).exists() {
            let list: List = serde_json::from_str(&files::read_text(&root.join(LIST))?)
                .map_err(|_| refuse(&format!("has a damaged {LIST}")))?;
            if list.format > FORMAT {
                return Err(refuse("holds a report of a newer lowbound"));
            }
            let inside = |path: &str| {
                Path::new(path).components().all(|part| matches!(part, Component::Normal(_)))
            };
            folder.own = list.files.into_iter().filter(|(path, _)| inside(path)).collect();
        }
        folder.check_free("index.html", None)?;
        Ok(folder)
    }

    /// Puts `site` in the place of the earlier one. Every file is written in full under a
    /// temporary name before the first is moved into place.
    pub(super) fn replace_with(&self, site: &Files) -> Result<(), Error> {
        site.iter().try_for_each(|(path, bytes)| self.check_free(path, Some(bytes)))?;
        self.move_in(site).map_err(|cause| {
            Error::File(format!("cannot write the report into {}: {cause}", self.root.display()))
        })
    }

    fn move_in(&self, site: &Files) -> io::Result<()> {
        let new: BTreeSet<_> =
            site.iter().map(|(path, bytes)| (path.clone(), checksum(bytes))).collect();
        let is_fresh = !self.root.exists();
        let beside = self.root.parent().filter(|_| is_fresh).unwrap_or(&self.root);
        fs::create_dir_all(beside)?;
        let scratch = tempfile::Builder::new().prefix(".lowbound-draft").tempdir_in(beside)?;
        let draft = scratch.path().join("site");
        for (path, bytes) in site {
            fs::write(with_parents(draft.join(path))?, bytes)?;
        }
        fs::write(draft.join(LIST), list(new.clone())?)?;
        if is_fresh {
            return fs::rename(&draft, &self.root);
        }
        files::write(&self.root.join(LIST), list(&self.own | &new)?).map_err(io::Error::other)?;
        for path in site.keys() {
            fs::rename(draft.join(path), with_parents(self.root.join(path))?)?;
        }
        for (path, _) in &self.own {
            let file = self.root.join(path);
            if !site.contains_key(path)
                && fs::read(&file).is_ok_and(|bytes| self.owns(path, &bytes))
            {
                fs::remove_file(&file)?;
                // This succeeds only for a folder that is now empty.
                let _ = file.parent().map(fs::remove_dir);
            }
        }
        fs::rename(draft.join(LIST), self.root.join(LIST))
    }

    fn owns(&self, path: &str, bytes: &[u8]) -> bool {
        self.own.contains(&(path.to_owned(), checksum(bytes)))
    }

    /// Refuses `path` if writing `wanted` there would lose something.
    fn check_free(&self, path: &str, wanted: Option<&Vec<u8>>) -> Result<(), Error> {
        let file = self.root.join(path);
        let why = match fs::read(&file) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(()),
            Ok(bytes) if self.owns(path, &bytes) || wanted == Some(&bytes) => return Ok(()),
            Ok(_) if self.own.iter().any(|own| own.0 == path) => {
                "has been edited since it was written".to_owned()
            }
            Ok(_) => "is not part of an earlier report".to_owned(),
            Err(error) => format!("is in the way ({error})"),
        };
        Err(Error::File(format!("{} {why}; move it away, or choose another --out", file.display())))
    }
}

fn with_parents(file: PathBuf) -> io::Result<PathBuf> {
    file.parent().map_or(Ok(()), fs::create_dir_all)?;
    Ok(file)
}

fn list(files: BTreeSet<(String, String)>) -> io::Result<Vec<u8>> {
    Ok(serde_json::to_vec(&List { format: FORMAT, files })?)
}

/// FNV-1a, which is enough to notice an edit and is the same in every release.
fn checksum(bytes: &[u8]) -> String {
    let step = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    format!("{:016x}", bytes.iter().fold(0xcbf2_9ce4_8422_2325, step))
}
