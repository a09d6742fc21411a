//! A group of processes that ends with its owner.

use std::process::{Child, Command};

/// Whatever is started in the group is killed when it is dropped, with its own children.
///
/// A shell leads the group and waits on a pipe that only this process holds. The pipe closes even
/// if this process is interrupted or killed, so the group never outlives it. Where there is no such
/// shell, the group does nothing.
pub(super) struct Group {
    leader: Option<Child>,
}

impl Group {
    /// A new group, in which `command` will start.
    #[cfg(unix)]
    pub(super) fn around(command: &mut Command) -> Group {
        use std::os::unix::process::CommandExt;
        use std::process::Stdio;

        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", "read line; kill -s KILL 0"]).process_group(0);
        shell.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        let leader = shell.spawn().ok();
        if let Some(leader) = &leader {
            command.process_group(leader.id() as i32);
        }
        Group { leader }
    }

    #[cfg(not(unix))]
    pub(super) fn around(_: &mut Command) -> Group {
        Group { leader: None }
    }

    /// Kills every process of the group.
    pub(super) fn end(&mut self) {
        if let Some(mut leader) = self.leader.take() {
            // Waiting closes the pipe first.
            let _ = leader.wait();
        }
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        self.end();
    }
}
