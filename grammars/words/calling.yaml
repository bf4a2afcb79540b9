# How parties call each other, and how a sentence shows who is speaking.
words:
  link:
    to: to | to to | 2 | too | calling | for | answering | back to | trying [to (reach | raise)]
    from: from | this is | it is | form | is from
    and: and
  to_misheard: the | a | to (a | the) | do | through  # between Command and a unit
  break: break | break break | brake

  # What may come before the call signs, and what it says about the party named next.
  preamble:
    neither: |
      mayday | priority | emergency traffic | priority traffic | emergency | urgent | attention | okay | all right
      yeah | yes | yep | and | so | hey | now | also | good morning | good evening | sorry | correction
    to them: |
      copy | copy that | copied | i copy | received | roger | roger that | 10-4 | understood | thank you | thanks
      affirmative | go ahead | negative | stand by | say again | calling | happy | message received | very good
      (i | we) (hear | heard | have | got | read) you
    from them: this is | from | go for | go ahead for | it is | show | you can show | put | mark
  names_next:
    speaker: this is | go for | go ahead for | per
    called: |
      go ahead | copy | copy that | copied | received | thank you | thanks | roger | 10-4 | stand by | how copy
      do you copy
  sign_off: |
    over | come in | are you there | do you (copy | read) [me] | how (copy | do you read)
    on [the] (tac | tack | ops | channel | fireground | dispatch | primary | main | air | radio | this channel) [channel]
    (status | welfare) check | status | calling | radio check | sir | how do you (copy | hear) [me] | (can | do) you hear me | (are you | you) (on the air | up | there | on [here | this channel] | out there | listening)
    [with | i have | i have got | we have] [a | an | some] (message | traffic | update | report | question | information) [for you]
    (2nd | 3rd | last) (call | time | try | attempt) | again | 1 more time | [you] got a (2nd | sec | minute) | answer [me | up]
    (when | if) you (have | get | got) a (2nd | sec | minute | moment | chance) | when (you can | able | ready) | hello | you copy
    (can | could) you (copy | read) [me] | acknowledge | respond | portable | mobile

  copies: |
    copies | copy | copied | copying | received | receives | acknowledges | understands | understood | rogers | roger
    (has | hears | has got) (you | your) | has got it | got it | is direct | direct | 10-4 | coffees | poppies | cop is | copy is | happy

  # After a name, these make it the subject. "As a party" is enough to tell the Roof Division from the roof.
  speaks:
    as a party: |
      copies | copied | receives | received | acknowledges | understands | is direct | has [a] par | needs | requests
      is requesting | reports | answering | here | is on scene | has all members | is (coming | going | heading | making)
      has [a | an] (all clear | knock | knockdown | primary | victim | water | heavy | command) | en route | is en route
    as a unit: |
      is | has | have | will | was | on scene | on the scene | on location | en route | responding | arriving | arrived
      clear | clearing | available | in service | returning | assuming | establishing | taking | requesting | staged
      staging | going | would like | wants | terminating | declaring | are | reports | reporting | advises | out
      back in | can handle | at scene | at the scene | in quarters | in command | level | holding | on deck | does not
  addressing: |
    go ahead | what is your | be advised | do you | are you | can you | i need | give me | we (have | are | need)
  petition: |
    (tone | page) out | send | start (me | us | a | an | another) | notify | show (me | us) | put (me | us) | mark (me | us)
    get me | cancel | requesting | request | strike | transmit | this is | we are | i am | i have
    you can | terminating | show | mark | clear the air | scratch | give me | i need | we need | be advised
  opens_report: we | i | primary | secondary | copy | fire is | heavy | all | negative
  all_of_you: you [are | will] (both | all) | (both | all) of you | you 2
  first_person: we | i | us | me | our | my
  second_person: |
    have a look | [do you] think you | what | where | how | disregard | cancel | good (job | work) | nice (job | work)
    you | your | (can | could | would | will) you | i [am going to] (need | want | would like) (you | your) | go ahead and | what is | where are | status
    be advised | (give | get) me [a | an | your] (par | status | update | can | progress | report | roll)
  news: |
    be advised | also | additionally | now | in addition | but | however | new | update | next | after that
    (when | once) you | (i | we) [will | are going to | am going to] need | give me | send me | get me | start me
    can (you | i | we) | go ahead and | i want | let me know | for your information | fyi | heads up

  # Between a unit and what is said about it.
  after_subject: |
    is | are | has | have | will | be | was | now | just | currently | also | we | i | am | you | can | could | going to
    got | a | an | the | with | all | both | go ahead and | need you to | want you to | to | officially | back | still
    reports | reporting | advises | out | here | will be | copies | copy | and is | and will be | and we | and i | on scene [and]
    (out of | off | outside) [the] [building | roof | structure | house] | us | me | show | going
  # A unit after one of these is acted on, not acting.
  before_object: |
    with | assist | help | relieve | back up | backup | behind | for | from | to | of | at | by | join | meet | supply
    feed | replace | under | holding | hold | keep | keeping | find | locate | follow | support | near | beside | past | off | protect | on | than
  before_victim: mayday | from | for | on | by | this is | it is | called by | declared by | involving
  in_trouble: "[is] (down | trapped | pinned | stuck | missing | lost | injured | hurt | unconscious)"

  correction:
    plain: |
      correction | i mean | i meant | make that | scratch that | strike that | or rather | no wait | check that
      no make that
    apology: sorry | i am sorry | excuse me | rather | no | wait | my bad | no sorry
  lead_in: the | a | to | on | that is | it is | make it | make that | go | take | going | we are
