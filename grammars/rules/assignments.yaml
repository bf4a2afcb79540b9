words:
  you_are: |
    you [guys] (are | will be | are going to be) | you [will] have | you have got | you got | you are assigned [to]
  # Verbs that give an order by themselves, as in "vent the roof".
  work_verb: |
    stretch | pull | lay | advance | vent | ventilate | search | force | throw | raise | secure | protect | extinguish
    attack | overhaul | salvage | relieve | assist | back [them | him] up | supply | feed | charge | shut (down | off) | open up
    set up | hook up | knock down | evacuate | extricate | triage | treat | stabilize | investigate | deploy | conduct
    perform | stage | report to | catch | ladder the | recycle | reposition | isolate | dike | mop up | tie in | sweep
    sound the roof | flow | respond
  # Verbs that give one when a task or a place follows, or when Command says them to a unit.
  plain_verb: |
    take | get | grab | go | head | move | come | bring | check | cover | hit | put | run | start | begin | do | give
    make | open | cut | kill | shut | close | block | help | handle | establish | set | meet | join | find | locate
    work | hold | stay | keep | stand by | position | park | spot | proceed | continue | use | turn | control | remove
    knock | drop | pick up | send | enter | hook | wet | cool | wash | drag | carry | hand | break | pop | remain | post
    swap | switch | replace | maintain | extend | push | dump | fill | refill | light | launch | redeploy | reassign
    relocate | breach | soften | chase | confine | darken | douse | soak | foam | tap | wrap | tie | lower | lift | load
    unload | package | escort | guide | inspect | examine | assess | evaluate | size up | verify | clean | rotate
    pressurize | boost | increase | reduce | disconnect | unlock | chock | crib | flag | divert | reroute | tape | rope
    patrol | scout | anchor | flank | build | dig | shuttle | draft | nurse | top off | team up | hook on | leave
    climb | stop | try | watch | monitor | follow | prepare | finish | complete | look | walk | pump | connect | contain
    direct | transport | assume | report | have a look | stick (with | to | close) | reach | save | slip | swing | duck | bump | tarp | meter | identify | shore | brace
    unhook | hoist | reload | drain | relay | spray | strip | peel | punch | poke | trench | skirt | circle | chop | snag
  order_verb: "{work_verb} | {plain_verb}"
  # A message that no rule knows is still an order if it is worded as one: any verb, then `after_verb`.
  before_order: somebody | now | just | also | then | and | okay | first | next | quickly | carefully | go ahead and
  after_verb: |
    the | a | an | your | that | those | these | some | them | it | him | her | everything | everybody | all | every | each
    (up | down | out | off | back | over | around | in | into | through) (behind | the | your | a | to | that | those | there | here)
  after_noun: is | are | was | has | have | of | complete | completed
  informing: |
    be advised | be aware | for your information | fyi | heads up | just so you know | (is | are) (coming | on the way | en route)
    status | update | report | conditions | location | eta | okay | all right | sorry | that is | no | yes | yeah
  no_order: |
    do (you | we | they | i) | go ahead | stand by | hold on | come again | take (care | it easy | your time) | (give | get) me | let me | tell me
    (keep | let) (me | us) (posted | advised | updated | know) | keep up the | stay safe | make that | check that | look like
    (go | switch | move | come) [over] to (channel | tac | tack | tech | ops | fireground) | report | advise | confirm | repeat
    disregard | say | thanks | looks | sounds | seems | guess | think | hope | appreciate | love | forget | try again | give a
    light (smoke | haze | fire) | good | nice | great | fire | smoke | heat | is | has | help is | watch out | use caution | do not | run that by | go for | clear
  doing: |
    (headed | moving | going) (into | in | inside | back in)
    on (the | our | my) way (up | down | in | out | to the (roof | basement | attic | rear))
    stretching | pulling | laying | advancing | venting | ventilating | searching | forcing | throwing | securing
    protecting | attacking | extinguishing | overhauling | opening | cutting | checking | applying | flowing | hitting
    knocking | setting up | making (entry | a push | our way | the stairs) | entering
    going [back] (in | inside | interior | up | to the) | heading | moving (to | up | in) | taking (a | an | the)
    bringing | backing (up | out) | conducting | performing | starting | working (on | our) | extricating | treating
    removing | catching | hooking up | deploying | operating | mopping up | evacuating | doing | grabbing
    getting (a | the) | coming out | exiting | transporting | shutting | blocking | supplying | putting | laddering
    investigating
  asking: |
    (can | could | would | will) you [guys] | (i | we) (need | want | would like) (you | your crew | you guys) to
    go ahead and | why do not you | (you are | you will be) going to | you will | you can | you need to | let us
    have your crew | i will have you | i am going to have you | i am going to need you to | how about you
    (see | try) if you can | think you [guys] (can | could) | you care to | are you able to | i would | any chance you (can | could) | better | how about we
    your assignment is [to] | you are to | can i (have | get) you [guys] [to]
  # After one of these a verb is not an order.
  not_ordering: |
    {article} | we | i | they | he | she | it | will | to | not | is | are | was | be | of | for | on | with | at | has
    have | no | can | could | may | might | should | would | did | do | fire | water | primary | secondary | fast
    offensive | defensive | never | under

events:
  assignment:
    details: [task, side, floor, exposure, zone, place, address, objective, supervisor, designation, level, spot]
    never: [denied, intended]
    yields_to: [benchmark, resource_request, par_request, evacuation, command_established, command_transferred,
                command_terminated, acknowledgement, emergency_traffic, distress, mayday_cleared, par_report,
                command_post, strategy, hazard]
    absent_with: [size_up]
    said_to: {Command: progress, Dispatch: resource_request}

rules:
  assignment.order:
    event: assignment
    say: "[go | come] {work_verb}"
    not_after: "{not_ordering} | lift | {agency}"
    not_before: |
      is | are | was | has | complete | completed | in progress | underway | {end} | of | team | group | line | lines
      (came | comes)
    examples: ["Truck 6, ventilate the roof", stretch a line to the rear, "Engine 9 stage at Elm and Third"]
    counter_examples: [the search is taking a while, do not vent the roof, we will stretch a line]

  assignment.order_with_object:
    event: assignment
    say: |
      {plain_verb} ... ({task} | {floor} | {side} | {exposure} | {zone} | {level} | {spot} | {hose_size} | {supervisor})
    not_after: "{not_ordering}"
    not_within: light (smoke | haze | fire)
    examples: [take the Delta side, "Squad 2, get up to the fourth floor", grab the plug]

  assignment.task_as_verb:
    event: assignment
    confidence: 0.9
    say: ^ {task}
    needs: ^ {plain_verb}
    not_after: "{not_ordering}"
    not_before: is | are
    examples: ["Ladder 4, kill the power", "check the attic"]

  assignment.request:
    event: assignment
    despite: [intended]
    say: |
      {asking} [go ahead and | just | also | now] ({order_verb} | {other_word} {after_verb})
      (you to start | start | begin | keep | continue) ({doing} | {task}) | (you mind | how about) {ing_word}
      how about (a | an | some) ... ({task} | {spot} | {floor} | {side} | {hose} | hole)
      (have | need | want | wants | needs | tell) {unit:unit} ([to] {order_verb} | (on | to | at | in) the | inside)
    not_after: (we | i) (will | are going to | am going to | can)
    not_to: [Dispatch]
    not_before: |
      me (a | an | your) (status | update | can | progress | report) | (us | me) (know | the) | ahead | again | back to
    examples: ["Engine 3, could you bring a saw up here?", I need you to check the attic]
    counter_examples: [can you give me an update]

  assignment.wanted:
    event: assignment
    despite: [intended]
    say: (need | want | get | could use | can use) (you | you guys | your crew) (to the | on | in | at | up | inside | around | over)
    not_to: [Dispatch]
    examples: [I need you on the roof, "we're going to want you guys around back"]

  assignment.to_a_unit:
    event: assignment
    confidence: 0.8
    say: |
      ({party} to {unit} | {unit} (from | this is) {party} | {command} {unit} | {unit} {command} | ^ {unit}) [now | just | also] {plain_verb}
    not_before: |
      you | ahead | [over] to (channel | tac | tack | tech | ops | fireground | {command})
      me (a | an | your) (status | update | can | progress | report) | {end} | for {party} | is | (your | the) traffic
      1 $ | in {end}
    not_to: [Command, Dispatch]
    examples: ["Command to Medic 2, meet the owner at the gate"]
    counter_examples: ["Command to Medic 2, go ahead"]

  assignment.further_in:
    event: assignment
    confidence: 0.8
    say: "{plain_verb} (the | a | an | your | some | that | those | it | to | up | down | over | around)"
    not_after: "{not_ordering} | you | good | nice"
    needs: "{command} to {unit} | {unit} [from | this is] {command}"
    not_before: (status | update | can | progress) [report] | traffic | channel | tac | good work | mind
    not_with: [evacuation, par_request, resource_request]
    examples: ["Command to Truck 2, nice job, bring the saws down"]

  assignment.to_whoever:
    event: assignment
    say: |
      (need | want | get | have) (somebody | a crew | a company) [to] {order_verb}
      (assign | assigning | put | send) {unit:unit} (to | on | as | in) [the] ({task} | {floor} | {side} | {unit} | {level} | {zone})
      get the {utility} [and {utility}] (shut off | secured | off | cut)
      make sure [that] [the | all] ({task} | {utility} | {civilians} | fire)
    not_to: [Dispatch]
    examples: [I need somebody to force this door, put Engine 6 on overhaul]

  assignment.after_a_clause:
    event: assignment
    confidence: 0.8
    say: |
      ((when | once | after) you ... | {command} copies [now]) ^ {plain_verb}
      (when | once) you are done [there] {plain_verb}
    not_before: ahead | me | us | {end}
    examples: ["Truck 2, when you get a minute, bring the fan"]

  assignment.wish:
    event: assignment
    confidence: 0.7
    say: |
      ({command} to {unit} | {unit} [from] {command}) ([i | we] [could | am going to | are going to] (want | need | would like | use) | (get | give) me | let us (get | have)) ({article} | some | water | those)
      ({command} to {unit} | {unit} [from] {command}) you (have | have got | got) the | {start} {unit} (need | want) a hole
      {start} i (want | need) (a | an | another) {hose} (on | in | at | to | up | around)
      {start} {unit} need ... (on | to | at) (all | the) ... (sides | {side})
    not_before: status | update | can | progress | report | conditions | location | position | count | minute | 2nd $ | sec | eta
    not_with: [resource_request, par_request, evacuation, hazard, command_transferred, command_established, mayday,
               benchmark]
    examples: ["Command to Tanker 4, I want that pond drafted"]
    counter_examples: ["Command to Tanker 4, I need a status report"]

  assignment.needs_doing:
    event: assignment
    confidence: 0.7
    say: "{start} {unit} (the | that | those | these) ... (need | needs | has | have | got) (to (come | be | go | get) | {ing_word})"
    examples: ["Truck 4, that door needs to come off"]

  assignment.page:
    event: assignment
    set: {task: respond}
    confidence: 0.8
    say: |
      {unit} respond | {unit} [and] {unit} [and] {unit} ... ({incident_type} | {address})
      {dispatch} to {unit} [[and] {unit} [[and] {unit}]] [for] [a] [reported | possible] ({incident_type} | {address})
    examples: ["Engine 2, Ladder 6, Medic 1, house fire, 90 Alder Lane", Medic 5 respond for a fall]

  assignment.role:
    event: assignment
    despite: [intended]
    say: |
      {you_are} [now | both | all] [going] [to] [the | my | our | on] ({task} | {level} | {side} | {floor} | {exposure} | {doing})
      (make | making | designate | designating | assign | assigning) you | {unit} [is | are] assigned [to]
      your (assignment | job | task) (is | will be) | [the] ({floor} | {side} | {task} | {exposure}) is [all] yours
      (you are | you will be | you are going to be) [now] [the | my] ({unit} | {function} | {side_name})
      {unit:unit} (will be | is going to be | is now | becomes) {unit}
      (assume | establish | take) {unit} | you (are | will be) (working | reporting) (for | to | under)
    not_after: do | if | when | once | know
    examples: ["Engine 7, you're RIT", "Battalion 2, I'm making you Division C", you've got the second floor]

  assignment.task_alone:
    event: assignment
    confidence: 0.7
    say: |
      ^ [(i need | i want | give me | get me) [a | an | some]] [{zone} | {floor} | {side} | vertical | horizontal] {task}
    needs: ^ {unit} | {command} [to] {unit} | {copies}
    not_before: "[on | in | of] [the] [{floor} | {side}] (is | are | was | has) | complete | negative | nothing"
    not_to: [Dispatch]
    not_with: [arrival, progress, benchmark, mayday, distress, par_report, staging, resource_request,
               command_established]
    examples: ["Command to Ladder 9, secondary search, third floor"]
    counter_examples: ["Ladder 9, primary search is complete"]

  assignment.place_alone:
    event: assignment
    confidence: 0.7
    say: |
      ({command} to {unit} | {unit} from {command}) [to] [the] ({floor} | {side} | {exposure} | {level} | {unit})
      {unit} to [the] {destination} | {unit} to [the] ({floor} | {side} | {exposure})
    not_with: [arrival, progress, benchmark, mayday, distress, par_report, par_request, hazard]
    unless: "{asked}"
    examples: ["Command to Engine 6, Charlie side", Truck 2 to the roof]
