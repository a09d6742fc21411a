use lowbound_graph::{Graph, Item, Model, Problem};
use lowbound_reductions::guard::{asks, x, y};
use lowbound_reductions::{
    ALICE, Answer, BOB, Builder, Gadget, Game, Guard, Player, Spec, Vertex, catalogue,
};

fn gadget(
    game: Game,
    model: Model,
    add: impl Fn(&mut Builder, [Vertex; 2]),
) -> Result<Gadget, String> {
    let mut g = Builder::new(Spec::new(game, model, Problem::Connectivity))
        .map_err(|error| error.to_string())?;
    let (b, a) = (g.vertex(BOB, "b"), g.vertex(ALICE, ("a", 1)));
    add(&mut g, [a, b]);
    g.finish().map_err(|error| error.to_string())
}

#[test]
fn the_players_streams_add_up_to_the_instance_of_every_construction() {
    for construction in catalogue::all() {
        let gadget = construction.build(&construction.settings()).unwrap();
        let models = [Model::EdgeArrival, Model::VertexArrival, Model::AdjacencyList];
        for (model, seed) in models
            .into_iter()
            .filter(|&model| model <= gadget.model())
            .flat_map(|model| (0..6).map(move |seed| (model, seed)))
        {
            let input = gadget.game().sample(Answer::from_hit(seed % 2 == 0), seed);
            let (mut edges, mut marks, mut next) = (Vec::new(), Vec::new(), 0);
            for share in input.shares() {
                let take = |item: Item<'_>| {
                    match item {
                        Item::Edge(u, v) => edges.push((u, v)),
                        Item::Mark(mark, v) => marks.push((mark, v)),
                        Item::Vertex(v, list)
                            if v == next
                                && (model == Model::AdjacencyList
                                    || list.iter().all(|&w| w < v)) =>
                        {
                            edges.extend(list.iter().map(|&w| (v, w)));
                            next += 1;
                        }
                        _ => return Err(format!("{item:?} is out of order")),
                    }
                    Ok(())
                };
                gadget.stream(share, model).unwrap().play(take).unwrap();
            }
            edges.extend(gadget.padding(edges.len()));
            let instance = gadget.instance(&input);
            assert_eq!(
                edges.len(),
                instance.edge_count() * if model == Model::AdjacencyList { 2 } else { 1 },
                "{}",
                construction.id
            );
            assert_eq!(
                Graph::new(gadget.vertex_count(), gadget.is_directed(), edges).with_marks(marks),
                instance,
                "{}",
                construction.id
            );
        }
    }
}

#[test]
fn locality_depends_on_the_model() {
    let local_in = |guard: Guard| {
        let is_local = |&model: &Model| {
            gadget(Game::disj(1), model, |g, [a, b]| g.edge_if(&guard, a, b))
                .unwrap()
                .check_locality()
                .is_ok()
        };
        [Model::EdgeArrival, Model::VertexArrival, Model::AdjacencyList]
            .into_iter()
            .filter(is_local)
            .map(Model::code)
            .collect::<Vec<_>>()
    };
    assert_eq!(local_in(Guard::ALWAYS), ["EA", "VA", "AL"]);
    assert_eq!(local_in(y(1)), ["EA", "VA"]);
    assert_eq!(local_in(x(1)), ["EA"]);
    assert!(local_in(x(1) & y(1)).is_empty());
}

#[test]
fn an_edge_that_is_not_local_is_found_after_a_like_one_that_is() {
    let is_local = |guard: Guard, owner: Player| {
        let built = gadget(Game::disj(2), Model::AdjacencyList, |g, [a, _]| {
            let first = g.vertex(ALICE, "first");
            let second = g.vertex(owner, "second");
            g.edge_if(x(1), a, first);
            g.edge_if(&guard, a, second);
        });
        built.unwrap().check_locality().is_ok()
    };
    assert!(is_local(x(2), ALICE));
    assert!(!is_local(x(2), BOB));
    assert!(!is_local(y(2), ALICE));
    assert!(!is_local(x(2) & y(2), ALICE));
}

#[test]
fn two_players_who_declare_one_edge_are_not_local_and_cannot_stream() {
    let both = gadget(Game::disj(1), Model::EdgeArrival, |g, [a, b]| {
        [x(1), y(1)].into_iter().for_each(|guard| g.edge_if(guard, a, b))
    })
    .unwrap();
    let input = both.game().sample(Answer::Hit, 1);
    let fault = both.stream(input.share(ALICE), Model::EdgeArrival).unwrap_err();
    assert!(
        fault.to_string().starts_with("the edge a_1–b depends on the inputs of both Alice and Bob"),
        "{fault}"
    );
}

#[test]
fn an_edge_to_an_image_is_alices_at_any_size() {
    for (n, stray) in [(4, ALICE), (4, BOB), (512, ALICE), (512, BOB)] {
        let matching = gadget(Game::perm(n), Model::AdjacencyList, |g, [a, _]| {
            let members: Vec<_> =
                (1..=n).map(|i| g.vertex(if i == n { stray } else { ALICE }, ("v", i))).collect();
            let family = g.family(members);
            for i in 1..=n {
                let image = g.image(family, i);
                g.edge(a, image);
            }
        });
        assert_eq!(matching.unwrap().check_locality().is_ok(), stray == ALICE);
    }
}

#[test]
fn the_builder_reports_its_first_mistake() {
    let refusal = |game, add: fn(&mut Builder, [Vertex; 2])| {
        gadget(game, Model::EdgeArrival, add).unwrap_err()
    };
    assert!(
        refusal(Game::disj(2), |g, [a, b]| g.edge_if(x(3), a, b))
            .contains("x[3] is not part of an input to DISJ on 2 elements")
    );
    assert!(
        refusal(Game::disj(2), |g, [a, b]| g.edge_if(asks(1), a, b))
            .contains("index[1] is not part")
    );
    assert!(refusal(Game::disj(2), |g, [a, _]| g.edge(a, a)).contains("a_1 is a loop"));
    assert!(
        refusal(Game::disj(2), |g, _| drop(g.row(Player::new(3), "c", [1])))
            .contains("players are 1 to 2")
    );
    assert!(
        refusal(Game::disj(2), |g, [a, b]| g.pad(3, &[a, b], &[b])).contains("distinct vertices")
    );
    assert!(refusal(Game::perm(6), |_, _| {}).contains("power of two"));
    let overlapping =
        Spec::new(Game::disj(1), Model::EdgeArrival, Problem::Diameter).gap(4.., ..=4);
    assert!(Builder::new(overlapping).unwrap_err().to_string().contains("no gap"));
}
