use crate::session::Session;

#[test]
fn an_unknown_command_is_bad_usage() {
    Session::new().refuses("verfy windmill", "verify");
}
