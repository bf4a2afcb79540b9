events:
  command_established:
    gathers: [name, mode]
    never: [denied, asked, supposed]
    absent_with: [command_transferred, command_terminated]
  command_transferred:
    gathers: [name]
    never: [denied, asked, supposed, planned]
  command_terminated:
    gathers: [name]
    never: [denied, asked, supposed, planned]
  command_post:
    details: [place, address, spot, side]
    never: [asked]
  strategy:
    never: [denied, asked, supposed, planned, practised]

rules:
  command.establishing:
    event: command_established
    say: |
      {establishing} [the] [{how_held}] {command}
      (taking | takes | taken | took | (will | to) take) [the] [{how_held}] {command}
      ({unit} | i | we) [now] (has | have | will have | got | have got | has got) [the] [{how_held}] {command}
      (going [to] | in | entering | forming | under) [a] unified {command} | you have {named_command}
      ({unit} | i | we | this) (is | am | are | will be | is going to be | am going to be) [now] [known as] [the | in] [{how_held}] {command}
      ({unit} | ^ [and]) in {command} | {command} [with ...] [is | has been] established
      ({arrived} | mode | investigating) (with | in | as | and has | and is) {command} | will be [known as] {named_command}
      (put | place) [the] {command} (on | with) {unit:unit} | (running | run | working) (this | it) [1] as {command}
      (show | make | put | mark | place | list) ({unit:unit} | me | us) [down] [as | in | with] {command}
      (go | going) with {named_command} | (call | calling | name | naming | designate | designating | make) (this | it) [1 | incident] [as] {named_command} | and (is | has | will be | will have) {command}
    not_after: "{unit} this"
    unless: ^ {party} this is {command} | ^ this is {command}
    examples: [Engine 12 is establishing Birch Command, engine 2 will be cedar street command, "Ladder 5 has Hwy 9 I/C"]
    counter_examples: ["Who has command?", "Engine 2, this is Command", nobody has established command]

  command.named:
    event: command_established
    confidence: 0.8
    say: "{unit} {named_command}"
    needs: "{dispatch} {unit} {named_command} | {arrived} | {conditions} | {height} | {copies} {unit} {named_command}"
    examples: ["Dispatch, Engine 30 Canyon IC"]
    counter_examples: ["Engine 30, Canyon Command, lay in"]

  command.named_on_arrival:
    event: command_established
    confidence: 0.7
    say: ^ {named_command} {end}
    only_with: [arrival, size_up]
    unless: (to | from) {named_command}
    examples: ["Engine 3 on scene, nothing showing, Poplar Command"]

  command.taking_over:
    event: command_transferred
    set: {form: taking}
    say: |
      (taking | take | takes | taken | took) (over [as | the] {command} | {command} over) [(from | for) {unit:from}]
      (relieving | relieved | relieves) (me | you) (of | as) {command} | (is | am | will be) the new {command}
      (accepting | accepts | accepted | resuming | resumes | retaking) {command} | {command} now rests with {unit:unit}
      (assuming | assumes | assumed | assume | taking | takes | taken | take | took | has | have) {command} from ({unit:from} | me | you)
      (take | taking) it from out here | (relieving | relieved) {unit:from} (of | as) {command}
      (is | and) now [in | on] {command} | now has [the] {command}
      (has | have) [the] {command} now
    examples: [Battalion 4 is assuming command from Engine 2, "I'll be taking it from out here"]

  command.taking_and_continuing:
    event: command_transferred
    set: {form: taking}
    say: (assuming | assumed | taking | has) [the] {command}
    needs: |
      (remaining | remain | staying | continuing | still) [in] [the] (offensive | defensive) | face to face | transfer
    examples: ["Chief 2 assuming Alder Command, staying defensive"]

  command.handing_over:
    event: command_transferred
    set: {form: handing}
    say: |
      [{unit:from} [is | will be | has]] {hand_over} [over] {command} [over | off] [from {unit:from}] [to (you | {unit:unit})]
      {command} [is | has been | will be | was] [being | now] {handed_over} [from {unit:from}] [to {unit:unit}]
      transfer of {command} [from {unit:from}] [to {unit:unit}] | {command} [now] (goes | is (going | switching | moving | passing) | passes | transfers | moves | shifts) [over] to {unit:unit}
      (change | passing) (of | in) {command} [to {unit:unit}] | you [now] have {command} now
      (handing | turning | passing) (this | it) (off | over) to {unit:unit} (he | she | who) (has | will have | is) {command}
      is [all] yours ... you (have | have got) {command} | {command} is [all] yours | {command} is now {unit:unit}
    examples: [Engine 2 is transferring command to Battalion 4, Command has been passed to Chief 1]
    counter_examples: [I'll pass command when the chief gets here]

  command.terminating:
    event: command_terminated
    say: |
      {terminating} {command}
      {command} [is | has been | will be | was] [now | being] {terminated}
    examples: [Engine 5 is terminating Birch Command, command's terminated]
    counter_examples: [we are not terminating command]

  command.post:
    event: command_post
    say: |
      (command post | icp | cp | c p) (is | {other_word} | behind | next | near | by | now | set | going | relocated | moving | will | at | in | on | located | has | across | established | moved | location | {side} | {place} | {address} | {spot})
      (establishing | established | moving | moved | relocating | relocated | setting up | set up | putting | locating | making) [the | a | my | our] (command post | icp | cp)
      (is | be | as) (the | our | my) command post
      {command} (is | will be) (located | set up | positioned | in front of | across from | across the street | on the {side})
    not_after: (me | us | come | face) (to | at) [the]
    examples: [Command post will be at Fourth and Vine, moving the command post to the school]
    counter_examples: [report to the command post]

  strategy.offensive:
    event: strategy
    set: {strategy: offensive}
    say: offensive | {declaring} offensive {other_word}
    not_after: from [an | the] | (was | been) | out of [the] | {of_manners}
    not_before: "[strategy | mode | attack | operations] (to [a | the] defensive | is not) | {not_of_strategy} | {other_word}"
    examples: [We're in the offensive strategy, this will be an offensive attack]
    counter_examples: ["Are we still offensive?", we are no longer offensive]

  strategy.defensive:
    event: strategy
    set: {strategy: defensive}
    say: defensive | {declaring} defensive {other_word} | surround and drown | (exterior | outside) (operations | attack) only | no more interior
    not_after: from [a | the] | (was | been) | {of_manners}
    not_before: "[strategy | mode | operations] to [an | the] offensive | {not_of_strategy} | {other_word}"
    examples: [switching from offensive to defensive, this is a defensive fire]
    counter_examples: [be prepared to go defensive, "if the roof sags, we'll go defensive", we're not going defensive]

words:
  declaring: going | go | we are | remaining | staying | still | now | strategy [is] | fire | showing
  of_manners: |
    a (little | bit) | getting | being | so | very | too | pretty | really | using | acting | got | gets | kind of | quite
    (he | she | {civilian}) is
  not_of_strategy: odor | smell | driving | about | space
  handed_over: transferred | passed | turned over | handed [over | off] | given | transferring
  terminated: terminated | terminating | shutting down | dissolved | ended | closed | discontinued | secured | released
  terminating: |
    terminate | terminating | terminated | terminates | dissolving | dissolve | ending | closing [out] | discontinuing
    releasing | dissolved | (shutting | closing | shut | close) (down | out) | (wrap | wrapping) up | end | done with | securing | (breaking | standing) down | demobilizing
  establishing: |
    establish [in] | establishes | establishing | established | assume | assumes | assuming | assumed | initiating
    setting up
  how_held: mobile | stationary | fixed | unified | formal | working | fast attack | investigative
  hand_over: |
    pass | passing | passes | passed | transfer | transferring | transfers | transferred | handing | hand | turning
    turn | giving | giving you | relinquishing | handing off
