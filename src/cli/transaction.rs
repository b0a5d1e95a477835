//! Changes to several files, made together or not at all.

use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::error::Error;

#[derive(Default)]
pub struct Transaction {
    /// Each to a name that is free. These come first.
    pub moves: Vec<(PathBuf, PathBuf)>,
    pub removals: Vec<PathBuf>,
    pub writes: Vec<(PathBuf, Vec<u8>)>,
}

fn unwritten(path: &Path, error: &io::Error) -> Error {
    Error::new(
        format_args!("cannot write {}: {error}; nothing was changed", path.display()),
        "close it if a viewer has it open, and check that its folder can be written to",
    )
}

/// A hidden file in the folder where `path` is or will be.
fn beside(path: &Path) -> io::Result<NamedTempFile> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    std::fs::create_dir_all(folder)?;
    // Made by hand so that it has a new file's usual permissions, not a temporary one's.
    tempfile::Builder::new().prefix(".lereng-").make_in(folder, |path| File::create_new(path))
}

fn staged(path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    if path.is_dir() {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    let mut file = beside(path)?;
    file.write_all(bytes)?;
    file.as_file().sync_all().map(|()| file)
}

/// The renames so far. Unless it is cleared, dropping it undoes them, the last first.
#[derive(Default)]
struct Journal(Vec<(PathBuf, PathBuf)>);

impl Journal {
    fn rename(&mut self, from: &Path, to: &Path) -> io::Result<()> {
        std::fs::rename(from, to).map(|()| self.0.push((from.into(), to.into())))
    }
}

impl Drop for Journal {
    fn drop(&mut self) {
        self.0.iter().rev().for_each(|(from, to)| drop(std::fs::rename(to, from)));
    }
}

impl Transaction {
    /// Everything new is written in full under a hidden name first, so that only renames are left to fail.
    pub fn commit(self) -> Result<(), Error> {
        let stage = |(path, bytes): &(PathBuf, Vec<u8>)| {
            staged(path, bytes).map(NamedTempFile::into_temp_path).map_err(|error| unwritten(path, &error))
        };
        let new: Vec<_> = self.writes.iter().map(stage).collect::<Result<_, _>>()?;
        let (mut old, mut journal) = (Vec::new(), Journal::default());
        for (from, to) in &self.moves {
            let is_free =
                || if to.symlink_metadata().is_ok() { Err(io::ErrorKind::AlreadyExists.into()) } else { Ok(()) };
            let folder = to.parent().map_or(Ok(()), std::fs::create_dir_all);
            folder
                .and_then(|()| is_free())
                .and_then(|()| journal.rename(from, to))
                .map_err(|error| unwritten(to, &error))?;
        }
        let outgoing = self.writes.iter().map(|(path, _)| path).chain(&self.removals);
        for path in outgoing.filter(|path| path.symlink_metadata().is_ok()) {
            let aside = beside(path).map_err(|error| unwritten(path, &error))?.into_temp_path();
            journal.rename(path, &aside).map_err(|error| unwritten(path, &error))?;
            old.push(aside);
        }
        for (file, (path, _)) in new.iter().zip(&self.writes) {
            journal.rename(file, path).map_err(|error| unwritten(path, &error))?;
        }
        journal.0.clear();
        Ok(())
    }
}
