//! An empty folder in which to run `lowbound`.

use std::path::{Path, PathBuf};

use serde_json::Value;

pub(crate) struct Desk(tempfile::TempDir);

pub(crate) struct Output {
    pub(crate) status: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

/// A path in the checkout.
pub(crate) fn checkout(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

impl Desk {
    pub(crate) fn new() -> Self {
        Desk(tempfile::tempdir().unwrap())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        lowbound_graph::files::write(&self.path(name), contents).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// Runs a command line, with or without the leading `lowbound`.
    pub(crate) fn run(&self, line: &str) -> Output {
        self.pipe("", line)
    }

    /// Runs a command line with this standard input.
    pub(crate) fn pipe(&self, input: &str, line: &str) -> Output {
        let words = shlex::split(line.strip_prefix("lowbound ").unwrap_or(line)).unwrap();
        let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_lowbound"));
        let output =
            command.current_dir(self.0.path()).args(words).write_stdin(input).output().unwrap();
        let text = |bytes: Vec<u8>| String::from_utf8(bytes).unwrap();
        let (stdout, stderr) = (text(output.stdout), text(output.stderr));
        assert!(!stderr.contains("panicked"), "{line}: {stderr}");
        Output { status: output.status.code().unwrap(), stdout, stderr }
    }

    /// The stdout of a command that must end with `status`.
    pub(crate) fn exits(&self, status: i32, line: &str) -> String {
        let output = self.run(line);
        assert_eq!(output.status, status, "{line}\n{}{}", output.stdout, output.stderr);
        output.stdout
    }

    /// The stdout of a command that must succeed.
    pub(crate) fn ok(&self, line: &str) -> String {
        self.exits(0, line)
    }

    /// The results of a command that must end with `status`, run with `--json`.
    pub(crate) fn json(&self, status: i32, line: &str) -> Vec<Value> {
        let stdout = self.exits(status, &format!("{line} --json"));
        stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// Asserts that a command is refused with a message that holds `cause`.
    pub(crate) fn refuses(&self, line: &str, cause: &str) {
        let output = self.run(line);
        assert_eq!(output.status, 2, "{line}\n{}{}", output.stdout, output.stderr);
        assert!(output.stderr.contains(cause), "{line}: no `{cause}` in: {}", output.stderr);
    }
}
