use crate::desk::Desk;

#[test]
fn an_unknown_command_is_bad_usage() {
    Desk::new().refuses("verfy windmill", "verify");
}

#[test]
fn completions_know_the_commands_the_ids_and_the_algorithms() {
    let script = Desk::new().ok("completions bash");
    assert!(
        ["verify", "--prove", "windmill-perm", "union-find"]
            .iter()
            .all(|word| script.contains(word))
    );
}
