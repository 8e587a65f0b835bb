// Made by scripts/stdlib-names.py from the manual of Python 3.11 and the stubs up to 3.15. Do not edit.

/** A line for each module or class: its name, and its members by role: mod, class, func, meth, attr, data, obj. */
export const MEMBERS: string = `|__future__ __main__ _thread abc aifc annotationlib antigravity argparse array ast asynchat asyncio asyncore atexit audioop base64 bdb binascii binhex bisect builtins bz2 cProfile calendar cgi cgitb chunk cmath cmd code codecs codeop collections colorsys compileall compression configparser contextlib contextvars copy copyreg crypt csv ctypes curses dataclasses datetime dbm decimal difflib dis distutils doctest email ensurepip enum errno faulthandler fcntl filecmp fileinput fnmatch fractions ftplib functools gc genericpath getopt getpass gettext glob graphlib grp gzip hashlib heapq hmac html http idlelib imaplib imghdr imp importlib inspect io ipaddress itertools json keyword lib2to3 linecache locale logging lzma mailbox mailcap marshal math mimetypes mmap modulefinder msilib msvcrt multiprocessing netrc nis nntplib nt ntpath nturl2path numbers opcode operator optparse os ossaudiodev pathlib pdb pickle pickletools pipes pkgutil platform plistlib poplib posix posixpath pprint profile profiling pstats pty pwd py_compile pyclbr pydoc pydoc_data pyexpat queue quopri random re readline reprlib resource rlcompleter runpy sched secrets select selectors shelve shlex shutil signal site smtpd smtplib sndhdr socket socketserver spwd sqlite3 sre_compile sre_constants sre_parse ssl stat statistics string stringprep struct subprocess sunau symtable sys sysconfig syslog tabnanny tarfile telnetlib tempfile termios test textwrap this threading time timeit tkinter token tokenize tomllib trace traceback tracemalloc tty turtle turtledemo types typing unicodedata unittest urllib uu uuid venv warnings wave weakref webbrowser winreg winsound wsgiref xdrlib xml xxlimited zipapp zipfile zipimport zlib zoneinfo|ArithmeticError AssertionError AttributeError BaseException BaseExceptionGroup BlockingIOError BrokenPipeError BufferError BytesWarning ChildProcessError ConnectionAbortedError ConnectionError ConnectionRefusedError ConnectionResetError DeprecationWarning EOFError EncodingWarning EnvironmentError Exception ExceptionGroup FileExistsError FileNotFoundError FloatingPointError FutureWarning GeneratorExit IOError ImportError ImportWarning IndentationError IndexError InterruptedError IsADirectoryError KeyError KeyboardInterrupt LookupError MemoryError ModuleNotFoundError NameError NotADirectoryError NotImplementedError OSError OverflowError PendingDeprecationWarning PermissionError ProcessLookupError RecursionError ReferenceError ResourceWarning RuntimeError RuntimeWarning StopAsyncIteration StopIteration SyntaxError SyntaxWarning SystemError SystemExit TabError TimeoutError TypeError UnboundLocalError UnicodeDecodeError UnicodeEncodeError UnicodeError UnicodeTranslateError UnicodeWarning UserWarning ValueError Warning WindowsError ZeroDivisionError bool bytearray bytes complex dict float frozenset int list memoryview object property range set slice str super tuple type|__import__ abs aiter all anext any ascii bin breakpoint callable chr compile create_shortcut delattr dir directory_created divmod eval exec file_created format get_special_folder_path getattr globals hasattr hash help hex id input isinstance issubclass iter len locals max min next oct open ord pow print repr round setattr sorted sum vars|||Ellipsis False METH_CLASS METH_COEXIST METH_FASTCALL METH_NOARGS METH_O METH_STATIC METH_VARARGS None NotImplemented Py_TPFLAGS_BASETYPE Py_TPFLAGS_BASE_EXC_SUBCLASS Py_TPFLAGS_BYTES_SUBCLASS Py_TPFLAGS_DEFAULT Py_TPFLAGS_DICT_SUBCLASS Py_TPFLAGS_DISALLOW_INSTANTIATION Py_TPFLAGS_HAVE_FINALIZE Py_TPFLAGS_HAVE_GC Py_TPFLAGS_HAVE_VECTORCALL Py_TPFLAGS_HEAPTYPE Py_TPFLAGS_IMMUTABLETYPE Py_TPFLAGS_LIST_SUBCLASS Py_TPFLAGS_LONG_SUBCLASS Py_TPFLAGS_MAPPING Py_TPFLAGS_METHOD_DESCRIPTOR Py_TPFLAGS_READY Py_TPFLAGS_READYING Py_TPFLAGS_SEQUENCE Py_TPFLAGS_TUPLE_SUBCLASS Py_TPFLAGS_TYPE_SUBCLASS Py_TPFLAGS_UNICODE_SUBCLASS True __debug__ copyright credits exit license quit|ImportCycleError PythonFinalizationError __cached__ __file__ __loader__ __name__ __package__ __path__ __spec__ agen class classmethod codeobject concurrent container contextmanager coroutine definition encodings enumerate filter frame frozendict generator genericalias instance iterator map reversed sentinel staticmethod xmlrpc zip
BaseException||||add_note with_traceback|__notes__ args
BaseExceptionGroup||||derive split subgroup|exceptions message
BlockingIOError|||||characters_written
ImportError|||||||name_from
OSError|||||errno filename filename2 strerror winerror
SyntaxError|||||end_lineno end_offset filename lineno offset text
SystemExit|||||code
UnicodeError|||||encoding end object reason start
_thread||error|allocate_lock exit get_ident get_native_id interrupt_main stack_size start_new_thread|||LockType TIMEOUT_MAX|lock
_thread.lock||||acquire locked release
abc||ABC ABCMeta|abstractmethod get_cache_token update_abstractmethods||||abstractclassmethod abstractproperty abstractstaticmethod
abc.ABCMeta||||__subclasshook__ register
agen||||__anext__ aclose asend athrow
aifc|||open||||aifc
aifc.aifc||||aifc aiff close getcompname getcomptype getframerate getmark getmarkers getnchannels getnframes getparams getsampwidth readframes rewind setcomptype setframerate setmark setnchannels setnframes setparams setpos setsampwidth tell writeframes writeframesraw
annotationlib|||||||Format ForwardRef annotations_to_string call_annotate_function call_evaluate_function get_annotate_from_class_namespace get_annotations type_repr
annotationlib.Format|||||||FORWARDREF STRING VALUE VALUE_WITH_FAKE_GLOBALS
annotationlib.ForwardRef|||||||evaluate
argparse||Action ArgumentDefaultsHelpFormatter ArgumentParser FileType MetavarTypeHelpFormatter Namespace RawDescriptionHelpFormatter RawTextHelpFormatter
argparse.ArgumentParser||||add_argument add_argument_group add_mutually_exclusive_group add_subparsers convert_arg_line_to_args error exit format_help format_usage get_default parse_args parse_intermixed_args parse_known_args parse_known_intermixed_args print_help print_usage set_defaults|||color suggest_on_error
array||array||||typecodes
array.array||||append buffer_info byteswap count extend frombytes fromfile fromlist fromunicode index insert pop remove reverse tobytes tofile tolist tounicode|itemsize typecode
ast||AST Add And AnnAssign Assert Assign AsyncFor AsyncFunctionDef AsyncWith Attribute AugAssign Await BinOp BitAnd BitOr BitXor BoolOp Break Call ClassDef Compare Constant Continue Del Delete Dict DictComp Div Eq ExceptHandler Expr FloorDiv For FormattedValue FunctionDef GeneratorExp Global Gt GtE If IfExp Import ImportFrom In Invert Is IsNot JoinedStr LShift Lambda List ListComp Load Lt LtE MatMult Match MatchAs MatchClass MatchMapping MatchOr MatchSequence MatchSingleton MatchStar MatchValue Mod Mult Name NamedExpr NodeTransformer NodeVisitor Nonlocal Not NotEq NotIn Or Pass Pow RShift Raise Return Set SetComp Slice Starred Store Sub Subscript Try TryStar Tuple UAdd USub UnaryOp While With Yield YieldFrom alias arg arguments comprehension keyword match_case withitem|copy_location dump fix_missing_locations get_docstring get_source_segment increment_lineno iter_child_nodes iter_fields literal_eval parse unparse walk|||PyCF_ALLOW_TOP_LEVEL_AWAIT PyCF_ONLY_AST PyCF_TYPE_COMMENTS|Interpolation ParamSpec PyCF_OPTIMIZED_AST TemplateStr TypeAlias TypeVar TypeVarTuple compare type_param
ast.AST|||||_fields col_offset end_col_offset end_lineno lineno
ast.Assign|||||type_comment
ast.AsyncFunctionDef|||||||type_params
ast.ClassDef|||||||type_params
ast.For|||||type_comment
ast.FunctionDef|||||type_comment||type_params
ast.Import|||||||is_lazy
ast.ImportFrom|||||||is_lazy
ast.Interpolation|||||||conversion format_spec str value
ast.NodeVisitor||||generic_visit visit|||visit_Interpolation visit_ParamSpec visit_TemplateStr visit_TypeAlias visit_TypeVar visit_TypeVarTuple
ast.ParamSpec|||||||default_value name
ast.TemplateStr|||||||values
ast.TypeAlias|||||||name type_params value
ast.TypeVar|||||||bound default_value name
ast.TypeVarTuple|||||||default_value name
ast.With|||||type_comment
ast.arg|||||type_comment
ast.type_param|||||||col_offset end_col_offset end_lineno lineno
asynchat||async_chat
asynchat.async_chat||||close_when_done collect_incoming_data discard_buffers found_terminator get_terminator push push_with_producer set_terminator|ac_in_buffer_size ac_out_buffer_size
asyncio|graph tools|AbstractChildWatcher AbstractEventLoop AbstractEventLoopPolicy Barrier BaseProtocol BaseTransport BoundedSemaphore BrokenBarrierError BufferedProtocol CancelledError Condition DatagramProtocol DatagramTransport DefaultEventLoopPolicy Event FastChildWatcher Future Handle IncompleteReadError InvalidStateError LifoQueue LimitOverrunError Lock MultiLoopChildWatcher PidfdChildWatcher PriorityQueue ProactorEventLoop Protocol Queue QueueEmpty QueueFull ReadTransport Runner SafeChildWatcher SelectorEventLoop Semaphore SendfileNotAvailableError Server StreamReader StreamWriter SubprocessProtocol SubprocessTransport Task TaskGroup ThreadedChildWatcher Timeout TimeoutError TimerHandle Transport WindowsProactorEventLoopPolicy WindowsSelectorEventLoopPolicy WriteTransport|_enter_task _leave_task _register_task _unregister_task all_tasks as_completed create_subprocess_exec create_subprocess_shell create_task current_task ensure_future gather get_child_watcher get_event_loop get_event_loop_policy get_running_loop isfuture new_event_loop open_connection open_unix_connection run run_coroutine_threadsafe set_child_watcher set_event_loop set_event_loop_policy shield sleep start_server start_unix_server timeout timeout_at to_thread wait wait_for wrap_future||||EventLoop FrameCallGraphEntry FutureCallGraph QueueShutDown capture_call_graph create_eager_task_factory eager_task_factory format_call_graph loop print_call_graph subprocess
asyncio.AbstractChildWatcher||||add_child_handler attach_loop close is_active remove_child_handler
asyncio.AbstractEventLoopPolicy||||get_child_watcher get_event_loop new_event_loop set_child_watcher set_event_loop
asyncio.Barrier||||abort reset wait|broken n_waiting parties
asyncio.BaseProtocol||||connection_lost connection_made pause_writing resume_writing
asyncio.BaseTransport||||close get_extra_info get_protocol is_closing set_protocol
asyncio.BufferedProtocol||||buffer_updated eof_received get_buffer
asyncio.Condition||||acquire locked notify notify_all release wait wait_for
asyncio.DatagramProtocol||||datagram_received error_received
asyncio.DatagramTransport||||abort sendto
asyncio.Event||||clear is_set set wait
asyncio.FrameCallGraphEntry|||||||frame
asyncio.Future||||__init__ add_done_callback cancel cancelled done exception get_loop remove_done_callback result set_exception set_result
asyncio.FutureCallGraph|||||||awaited_by call_stack future
asyncio.Handle||||cancel cancelled|||get_context
asyncio.IncompleteReadError|||||expected partial
asyncio.LimitOverrunError|||||consumed
asyncio.Lock||||acquire locked release
asyncio.Protocol||||data_received eof_received
asyncio.Queue||||empty full get get_nowait join put put_nowait qsize task_done|maxsize||shutdown
asyncio.ReadTransport||||is_reading pause_reading resume_reading
asyncio.Runner||||close get_loop run
asyncio.Semaphore||||acquire locked release
asyncio.Server||||close get_loop is_serving serve_forever start_serving wait_closed|sockets||abort_clients close_clients
asyncio.StreamReader||||at_eof read readexactly readline readuntil
asyncio.StreamWriter||||can_write_eof close drain get_extra_info is_closing start_tls wait_closed write write_eof writelines|transport
asyncio.SubprocessProtocol||||pipe_connection_lost pipe_data_received process_exited
asyncio.SubprocessTransport||||close get_pid get_pipe_transport get_returncode kill send_signal terminate
asyncio.Task||||__init__ add_done_callback cancel cancelled cancelling done exception get_coro get_name get_stack print_stack remove_done_callback result set_name uncancel|||get_context
asyncio.TaskGroup||||create_task|||cancel
asyncio.Timeout||||expired reschedule when
asyncio.TimerHandle||||when
asyncio.WriteTransport||||abort can_write_eof get_write_buffer_limits get_write_buffer_size set_write_buffer_limits write write_eof writelines
asyncio.graph|||||||FrameCallGraphEntry FutureCallGraph capture_call_graph format_call_graph print_call_graph
asyncio.graph.FrameCallGraphEntry|||||||frame
asyncio.graph.FutureCallGraph|||||||awaited_by call_stack future
asyncio.loop||||add_reader add_signal_handler add_writer call_at call_exception_handler call_later call_soon call_soon_threadsafe close connect_accepted_socket connect_read_pipe connect_write_pipe create_connection create_datagram_endpoint create_future create_server create_task create_unix_connection create_unix_server default_exception_handler get_debug get_exception_handler get_task_factory getaddrinfo getnameinfo is_closed is_running remove_reader remove_signal_handler remove_writer run_forever run_in_executor run_until_complete sendfile set_debug set_default_executor set_exception_handler set_task_factory shutdown_asyncgens shutdown_default_executor sock_accept sock_connect sock_recv sock_recv_into sock_recvfrom sock_recvfrom_into sock_sendall sock_sendfile sock_sendto start_tls stop subprocess_exec subprocess_shell time
asyncio.subprocess||Process|||DEVNULL PIPE STDOUT
asyncio.subprocess.Process||||communicate kill send_signal terminate wait|pid returncode stderr stdin stdout
asyncio.tools|||||||CycleFoundException NodeType build_async_tree build_task_table display_awaited_by_tasks_table display_awaited_by_tasks_tree exit_with_permission_help_text get_all_awaited_by
asyncio.tools.CycleFoundException|||||||cycles id2name
asyncio.tools.NodeType|||||||COROUTINE TASK
asyncore||dispatcher dispatcher_with_send file_dispatcher file_wrapper|loop
asyncore.dispatcher||||accept bind close connect create_socket handle_accept handle_accepted handle_close handle_connect handle_error handle_expt handle_read handle_write listen readable recv send writable
atexit|||register unregister
audioop||error|add adpcm2lin alaw2lin avg avgpp bias byteswap cross findfactor findfit findmax getsample lin2adpcm lin2alaw lin2lin lin2ulaw max maxpp minmax mul ratecv reverse rms tomono tostereo ulaw2lin
base64|||a85decode a85encode b16decode b16encode b32decode b32encode b32hexdecode b32hexencode b64decode b64encode b85decode b85encode decode decodebytes encode encodebytes standard_b64decode standard_b64encode urlsafe_b64decode urlsafe_b64encode||||z85decode z85encode
bdb||Bdb BdbQuit Breakpoint|checkfuncname effective set_trace
bdb.Bdb||||break_anywhere break_here canonic clear_all_breaks clear_all_file_breaks clear_bpbynumber clear_break dispatch_call dispatch_exception dispatch_line dispatch_return do_clear format_stack_entry get_all_breaks get_bpbynumber get_break get_breaks get_file_breaks get_stack is_skipped_line reset run runcall runctx runeval set_break set_continue set_next set_quit set_return set_step set_trace set_until stop_here trace_dispatch user_call user_exception user_line user_return|||backend disable_current_event dispatch_opcode restart_events set_enterframe set_stepinstr start_trace stop_trace user_opcode
bdb.Breakpoint||||bpformat bpprint deleteMe disable enable|bpbynumber bplist cond enabled file funcname hits ignore line temporary
binascii||Error Incomplete|a2b_base64 a2b_hex a2b_qp a2b_uu b2a_base64 b2a_hex b2a_qp b2a_uu crc32 crc_hqx hexlify unhexlify||||ASCII85_ALPHABET BASE32HEX_ALPHABET BASE32_ALPHABET BASE64_ALPHABET BASE85_ALPHABET BINHEX_ALPHABET CRYPT_ALPHABET URLSAFE_BASE64_ALPHABET UU_ALPHABET Z85_ALPHABET a2b_ascii85 a2b_base32 a2b_base85 b2a_ascii85 b2a_base32 b2a_base85
bisect|||bisect bisect_left bisect_right insort insort_left insort_right
bytearray||||capitalize center count decode endswith expandtabs find fromhex hex index isalnum isalpha isascii isdigit islower isspace istitle isupper join ljust lower lstrip maketrans partition removeprefix removesuffix replace rfind rindex rjust rpartition rsplit rstrip split splitlines startswith strip swapcase title translate upper zfill|||resize take_bytes
bytes||||capitalize center count decode endswith expandtabs find fromhex hex index isalnum isalpha isascii isdigit islower isspace istitle isupper join ljust lower lstrip maketrans partition removeprefix removesuffix replace rfind rindex rjust rpartition rsplit rstrip split splitlines startswith strip swapcase title translate upper zfill
bz2||BZ2Compressor BZ2Decompressor BZ2File|compress decompress open
bz2.BZ2Compressor||||compress flush
bz2.BZ2Decompressor||||decompress|eof needs_input unused_data
bz2.BZ2File||||peek
calendar||Calendar HTMLCalendar LocaleHTMLCalendar LocaleTextCalendar TextCalendar|calendar firstweekday isleap leapdays month monthcalendar monthrange prcal prmonth setfirstweekday timegm weekday weekheader|||FRIDAY MONDAY SATURDAY SUNDAY THURSDAY TUESDAY WEDNESDAY day_abbr day_name month_abbr month_name|APRIL AUGUST DECEMBER Day FEBRUARY JANUARY JULY JUNE MARCH MAY Month NOVEMBER OCTOBER SEPTEMBER standalone_month_abbr standalone_month_name
calendar.Calendar||||itermonthdates itermonthdays itermonthdays2 itermonthdays3 itermonthdays4 iterweekdays monthdatescalendar monthdays2calendar monthdayscalendar yeardatescalendar yeardays2calendar yeardayscalendar
calendar.Day|||||||FRIDAY MONDAY SATURDAY SUNDAY THURSDAY TUESDAY WEDNESDAY
calendar.HTMLCalendar||||formatmonth formatyear formatyearpage|cssclass_month cssclass_month_head cssclass_noday cssclass_year cssclass_year_head cssclasses cssclasses_weekday_head||formatmonthpage
calendar.Month|||||||APRIL AUGUST DECEMBER FEBRUARY JANUARY JULY JUNE MARCH MAY NOVEMBER OCTOBER SEPTEMBER
calendar.TextCalendar||||formatmonth formatyear prmonth pryear
cgi|||parse parse_header parse_multipart print_directory print_environ print_environ_usage print_form test||||FieldStorage
cgi.FieldStorage||||getfirst getlist
cgitb|||enable handler html text
chunk||Chunk
chunk.Chunk||||close getname getsize isatty read seek skip tell
class||||__instancecheck__ __subclasscheck__ __subclasses__ mro|__bases__ __mro__
cmath|||acos acosh asin asinh atan atanh cos cosh exp isclose isfinite isinf isnan log log10 phase polar rect sin sinh sqrt tan tanh|||e inf infj nan nanj pi tau
cmd||Cmd
cmd.Cmd||||cmdloop columnize completedefault default emptyline onecmd postcmd postloop precmd preloop|cmdqueue doc_header identchars intro lastcmd misc_header prompt ruler undoc_header use_rawinput
code||InteractiveConsole InteractiveInterpreter|compile_command interact
code.InteractiveConsole||||interact push raw_input resetbuffer|||local_exit
code.InteractiveInterpreter||||runcode runsource showsyntaxerror showtraceback write
codecs||CodecInfo IncrementalDecoder IncrementalEncoder StreamReader StreamReaderWriter StreamRecoder StreamWriter|EncodedFile backslashreplace_errors decode encode getdecoder getencoder getincrementaldecoder getincrementalencoder getreader getwriter ignore_errors iterdecode iterencode lookup lookup_error namereplace_errors open register register_error replace_errors strict_errors unregister xmlcharrefreplace_errors|||BOM BOM_BE BOM_LE BOM_UTF16 BOM_UTF16_BE BOM_UTF16_LE BOM_UTF32 BOM_UTF32_BE BOM_UTF32_LE BOM_UTF8|Codec
codecs.Codec||||decode encode
codecs.CodecInfo|||||decode encode incrementaldecoder incrementalencoder name streamreader streamwriter
codecs.IncrementalDecoder||||decode getstate reset setstate
codecs.IncrementalEncoder||||encode getstate reset setstate
codecs.StreamReader||||read readline readlines reset
codecs.StreamWriter||||reset write writelines
codeobject||||co_positions
codeop||CommandCompiler Compile|compile_command
collections|abc|ChainMap Counter OrderedDict UserDict UserList UserString defaultdict deque|namedtuple||||somenamedtuple
collections.ChainMap||||new_child|maps parents
collections.Counter||||elements fromkeys most_common subtract total update
collections.OrderedDict||||move_to_end popitem
collections.UserDict|||||data||get
collections.UserList|||||data
collections.UserString|||||data
collections.abc||AsyncGenerator AsyncIterable AsyncIterator Awaitable ByteString Callable Collection Container Coroutine Generator Hashable ItemsView Iterable Iterator KeysView Mapping MappingView MutableMapping MutableSequence MutableSet Reversible Sequence Set Sized ValuesView|||||Buffer
collections.defaultdict||||__missing__|default_factory
collections.deque||||append appendleft clear copy count extend extendleft index insert pop popleft remove reverse rotate|maxlen
collections.somenamedtuple||||_asdict _make _replace|_field_defaults _fields
colorsys|||hls_to_rgb hsv_to_rgb rgb_to_hls rgb_to_hsv rgb_to_yiq yiq_to_rgb
compileall|||compile_dir compile_file compile_path
complex|||||||from_number
compression|bz2 gzip lzma zlib zstd
compression.bz2|||||||BZ2Compressor BZ2Decompressor BZ2File compress decompress open
compression.bz2.BZ2Compressor|||||||compress flush
compression.bz2.BZ2Decompressor|||||||decompress eof needs_input unused_data
compression.bz2.BZ2File|||||||peek read read1 readinto readline readlines seek write writelines
compression.gzip|||||||BadGzipFile FCOMMENT FEXTRA FHCRC FNAME FTEXT GzipFile READ WRITE compress decompress open
compression.gzip.GzipFile|||||||close compress crc filename fileno fileobj flush mode mtime myfileobj name peek read read1 readinto readinto1 readline rewind seek write
compression.lzma|||||||CHECK_CRC32 CHECK_CRC64 CHECK_ID_MAX CHECK_NONE CHECK_SHA256 CHECK_UNKNOWN FILTER_ARM FILTER_ARMTHUMB FILTER_DELTA FILTER_IA64 FILTER_LZMA1 FILTER_LZMA2 FILTER_POWERPC FILTER_SPARC FILTER_X86 FORMAT_ALONE FORMAT_AUTO FORMAT_RAW FORMAT_XZ LZMACompressor LZMADecompressor LZMAError LZMAFile MF_BT2 MF_BT3 MF_BT4 MF_HC3 MF_HC4 MODE_FAST MODE_NORMAL PRESET_DEFAULT PRESET_EXTREME compress decompress is_check_supported open
compression.lzma.LZMACompressor|||||||compress flush
compression.lzma.LZMADecompressor|||||||check decompress eof needs_input unused_data
compression.lzma.LZMAFile|||||||peek read read1 readline seek write
compression.zlib|||||||DEFLATED DEF_BUF_SIZE DEF_MEM_LEVEL MAX_WBITS ZLIBNG_VERSION ZLIB_RUNTIME_VERSION ZLIB_VERSION Z_BEST_COMPRESSION Z_BEST_SPEED Z_BLOCK Z_DEFAULT_COMPRESSION Z_DEFAULT_STRATEGY Z_FILTERED Z_FINISH Z_FIXED Z_FULL_FLUSH Z_HUFFMAN_ONLY Z_NO_COMPRESSION Z_NO_FLUSH Z_PARTIAL_FLUSH Z_RLE Z_SYNC_FLUSH Z_TREES adler32 adler32_combine compress compressobj crc32 crc32_combine decompress decompressobj error
compression.zstd|||||||COMPRESSION_LEVEL_DEFAULT CompressionParameter DecompressionParameter FrameInfo Strategy compress decompress finalize_dict get_frame_info train_dict zstd_version_info
compression.zstd.CompressionParameter|||||||bounds chain_log checksum_flag compression_level content_size_flag dict_id_flag enable_long_distance_matching hash_log job_size ldm_bucket_size_log ldm_hash_log ldm_hash_rate_log ldm_min_match min_match nb_workers overlap_log search_log strategy target_length window_log
compression.zstd.DecompressionParameter|||||||bounds window_log_max
compression.zstd.FrameInfo|||||||decompressed_size dictionary_id
compression.zstd.Strategy|||||||btlazy2 btopt btultra btultra2 dfast fast greedy lazy lazy2
concurrent|futures interpreters
concurrent.futures|interpreter|BrokenExecutor CancelledError Executor Future InvalidStateError ProcessPoolExecutor ThreadPoolExecutor TimeoutError|as_completed wait||||InterpreterPoolExecutor process thread
concurrent.futures.Executor||||map shutdown submit
concurrent.futures.Future||||add_done_callback cancel cancelled done exception result running set_exception set_result set_running_or_notify_cancel
concurrent.futures.InterpreterPoolExecutor|||||||BROKEN prepare_context
concurrent.futures.ProcessPoolExecutor|||||||kill_workers terminate_workers
concurrent.futures.ThreadPoolExecutor|||||||BROKEN prepare_context
concurrent.futures.interpreter|||||||BrokenInterpreterPool InterpreterPoolExecutor WorkerContext do_call
concurrent.futures.interpreter.InterpreterPoolExecutor|||||||BROKEN prepare_context
concurrent.futures.interpreter.WorkerContext|||||||interp prepare results run
concurrent.futures.process||BrokenProcessPool
concurrent.futures.thread||BrokenThreadPool
concurrent.interpreters|||||||ExecutionFailed Interpreter InterpreterError InterpreterNotFoundError NotShareableError Queue QueueEmpty QueueFull create get_current get_main is_shareable list_all
concurrent.interpreters.ExecutionFailed|||||||excinfo
concurrent.interpreters.Interpreter|||||||call call_in_thread close exec id is_running prepare_main whence
concurrent.interpreters.Queue|||||||empty full get get_nowait id maxsize put put_nowait qsize unbounditems
configparser||BasicInterpolation ConfigParser DuplicateOptionError DuplicateSectionError Error ExtendedInterpolation InterpolationDepthError InterpolationError InterpolationMissingOptionError InterpolationSyntaxError MissingSectionHeaderError NoOptionError NoSectionError ParsingError RawConfigParser||||MAX_INTERPOLATION_DEPTH|InvalidWriteError MultilineContinuationError UNNAMED_SECTION UnnamedSectionDisabledError
configparser.ConfigParser||||add_section defaults get getboolean getfloat getint has_option has_section items options optionxform read read_dict read_file read_string readfp remove_option remove_section sections set write|BOOLEAN_STATES SECTCRE
configparser.MultilineContinuationError|||||||line lineno
configparser.ParsingError|||||||combine
configparser.RawConfigParser||||add_section set
configparser.UnnamedSectionDisabledError|||||||msg
container||||__iter__
contextlib||AbstractAsyncContextManager AbstractContextManager AsyncContextDecorator AsyncExitStack ContextDecorator ExitStack|asynccontextmanager contextmanager||||aclosing chdir closing nullcontext redirect_stderr redirect_stdout suppress
contextlib.AsyncExitStack||||aclose enter_async_context push_async_callback push_async_exit
contextlib.ExitStack||||callback close enter_context pop_all push
contextmanager||||__enter__ __exit__
contextvars||Context ContextVar Token|copy_context
contextvars.Context||||copy get items keys run values
contextvars.ContextVar||||get reset set|name
contextvars.Token|||||MISSING old_value var
copy||Error|copy deepcopy||||replace
copyreg|||constructor pickle
coroutine||||close send throw
crypt|||crypt mksalt|||METHOD_BLOWFISH METHOD_CRYPT METHOD_MD5 METHOD_SHA256 METHOD_SHA512|methods
csv||Dialect DictReader DictWriter Error Sniffer excel excel_tab unix_dialect|field_size_limit get_dialect list_dialects reader register_dialect unregister_dialect writer|||QUOTE_ALL QUOTE_MINIMAL QUOTE_NONE QUOTE_NONNUMERIC|QUOTE_NOTNULL QUOTE_STRINGS csvreader csvwriter
csv.Dialect|||||delimiter doublequote escapechar lineterminator quotechar quoting skipinitialspace strict
csv.DictWriter||||writeheader
csv.Sniffer||||has_header sniff
csv.csvreader||||__next__|dialect fieldnames line_num
csv.csvwriter||||writerow writerows|dialect
ctypes||ArgumentError Array BigEndianStructure BigEndianUnion CDLL HRESULT LibraryLoader LittleEndianStructure LittleEndianUnion OleDLL PyDLL Structure Union WinDLL _CData _FuncPtr _Pointer _SimpleCData c_bool c_byte c_char c_char_p c_double c_float c_int c_int16 c_int32 c_int64 c_int8 c_long c_longdouble c_longlong c_short c_size_t c_ssize_t c_ubyte c_uint c_uint16 c_uint32 c_uint64 c_uint8 c_ulong c_ulonglong c_ushort c_void_p c_wchar c_wchar_p py_object|CFUNCTYPE DllCanUnloadNow DllGetClassObject FormatError GetLastError POINTER PYFUNCTYPE WINFUNCTYPE WinError addressof alignment byref cast create_string_buffer create_unicode_buffer get_errno get_last_error memmove memset pointer resize set_errno set_last_error sizeof string_at wstring_at||||CField COMError CopyComPointer c_double_complex c_float_complex c_longdouble_complex c_time_t memoryview_at util
ctypes.Array|||||_length_ _type_
ctypes.COMError|||||||details hresult text
ctypes.LibraryLoader||||LoadLibrary
ctypes.PyDLL|||||_handle _name
ctypes.Structure|||||_anonymous_ _fields_ _pack_
ctypes._CData||||from_address from_buffer from_buffer_copy from_param in_dll|_b_base_ _b_needsfree_ _objects
ctypes._FuncPtr|||||argtypes errcheck restype
ctypes._Pointer|||||_type_ contents
ctypes._SimpleCData|||||value
ctypes.util|||||||find_library find_msvcrt
curses|ascii panel textpad|error|baudrate beep can_change_color cbreak color_content color_pair curs_set def_prog_mode def_shell_mode delay_output doupdate echo endwin erasechar filter flash flushinp get_escdelay get_tabsize getmouse getsyx getwin halfdelay has_colors has_extended_color_support has_ic has_il has_key init_color init_pair initscr is_term_resized isendwin keyname killchar longname meta mouseinterval mousemask napms newpad newwin nl nocbreak noecho nonl noqiflush noraw pair_content pair_number putp qiflush raw reset_prog_mode reset_shell_mode resetty resize_term resizeterm savetty set_escdelay set_tabsize setsyx setupterm start_color termattrs termname tigetflag tigetnum tigetstr tparm typeahead unctrl unget_wch ungetch ungetmouse update_lines_cols use_default_colors use_env wrapper|||ERR OK ncurses_version version|assume_default_colors window
curses.ascii|||alt ascii ctrl isalnum isalpha isascii isblank iscntrl isctrl isdigit isgraph islower ismeta isprint ispunct isspace isupper isxdigit unctrl|||controlnames
curses.panel|||bottom_panel new_panel top_panel update_panels||||Panel
curses.panel.Panel||||above below bottom hidden hide move replace set_userptr show top userptr window
curses.textpad||Textbox|rectangle
curses.textpad.Textbox||||do_command edit gather|stripspaces
curses.window||||addch addnstr addstr attroff attron attrset bkgd bkgdset border box chgat clear clearok clrtobot clrtoeol cursyncup delch deleteln derwin echochar enclose erase get_wch getbegyx getbkgd getch getkey getmaxyx getparyx getstr getyx hline idcok idlok immedok inch insch insdelln insertln insnstr insstr instr is_linetouched is_wintouched keypad leaveok move mvderwin mvwin nodelay notimeout noutrefresh overlay overwrite putwin redrawln redrawwin refresh resize scroll scrollok setscrreg standend standout subpad subwin syncdown syncok syncup timeout touchline touchwin untouchwin vline|encoding
dataclasses||Field FrozenInstanceError|asdict astuple dataclass field fields is_dataclass make_dataclass replace|||MISSING|KW_ONLY
dataclasses.Field|||||||doc
datetime||date datetime time timedelta timezone tzinfo||||MAXYEAR MINYEAR|UTC
datetime.date||||__format__ __str__ ctime fromisocalendar fromisoformat fromordinal fromtimestamp isocalendar isoformat isoweekday replace strftime timetuple today toordinal weekday|day max min month resolution year||strptime
datetime.datetime||||__format__ __str__ astimezone combine ctime date dst fromisocalendar fromisoformat fromordinal fromtimestamp isocalendar isoformat isoweekday now replace strftime strptime time timestamp timetuple timetz today toordinal tzname utcfromtimestamp utcnow utcoffset utctimetuple weekday|day fold hour max microsecond min minute month resolution second tzinfo year
datetime.time||||__format__ __str__ dst fromisoformat isoformat replace strftime tzname utcoffset|fold hour max microsecond min minute resolution second tzinfo||strptime
datetime.timedelta||||total_seconds|max min resolution
datetime.timezone||||dst fromutc tzname utcoffset|utc
datetime.tzinfo||||dst fromutc tzname utcoffset
dbm|dumb gnu ndbm sqlite3|error|open whichdb
dbm.dumb||error|open||||dumbdbm
dbm.dumb.dumbdbm||||close sync
dbm.gnu||error|open||||gdbm
dbm.gnu.gdbm||||close firstkey nextkey reorganize sync
dbm.ndbm||error|open|||library|ndbm
dbm.ndbm.ndbm||||close
dbm.sqlite3|||||||BUILD_TABLE DELETE_KEY GET_SIZE ITER_KEYS LOOKUP_KEY REORGANIZE STORE_KV error open
decimal||BasicContext Clamped Context Decimal DecimalException DefaultContext DivisionByZero ExtendedContext FloatOperation Inexact InvalidOperation Overflow Rounded Subnormal Underflow|getcontext localcontext setcontext|||HAVE_CONTEXTVAR HAVE_THREADS MAX_EMAX MAX_PREC MIN_EMIN MIN_ETINY ROUND_05UP ROUND_CEILING ROUND_DOWN ROUND_FLOOR ROUND_HALF_DOWN ROUND_HALF_EVEN ROUND_HALF_UP ROUND_UP|IEEEContext IEEE_CONTEXT_MAX_BITS SPEC_VERSION
decimal.Context||||Etiny Etop abs add canonical clear_flags clear_traps compare compare_signal compare_total compare_total_mag copy copy_abs copy_decimal copy_negate copy_sign create_decimal create_decimal_from_float divide divide_int divmod exp fma is_canonical is_finite is_infinite is_nan is_normal is_qnan is_signed is_snan is_subnormal is_zero ln log10 logb logical_and logical_invert logical_or logical_xor max max_mag min min_mag minus multiply next_minus next_plus next_toward normalize number_class plus power quantize radix remainder remainder_near rotate same_quantum scaleb shift sqrt subtract to_eng_string to_integral_exact to_sci_string
decimal.Decimal||||adjusted as_integer_ratio as_tuple canonical compare compare_signal compare_total compare_total_mag conjugate copy_abs copy_negate copy_sign exp fma from_float is_canonical is_finite is_infinite is_nan is_normal is_qnan is_signed is_snan is_subnormal is_zero ln log10 logb logical_and logical_invert logical_or logical_xor max max_mag min min_mag next_minus next_plus next_toward normalize number_class quantize radix remainder_near rotate same_quantum scaleb shift sqrt to_eng_string to_integral to_integral_exact to_integral_value|||from_number
definition|||||__name__ __qualname__
dict||||clear copy fromkeys get items keys pop popitem setdefault update values
difflib||Differ HtmlDiff SequenceMatcher|IS_CHARACTER_JUNK IS_LINE_JUNK context_diff diff_bytes get_close_matches ndiff restore unified_diff
difflib.Differ||||compare
difflib.HtmlDiff||||__init__ make_file make_table
difflib.SequenceMatcher||||find_longest_match get_grouped_opcodes get_matching_blocks get_opcodes quick_ratio ratio real_quick_ratio set_seq1 set_seq2 set_seqs
dis||Bytecode Instruction Positions|code_info dis disassemble disco distb findlabels findlinestarts get_instructions show_code stack_effect|||cmp_op hascompare hasconst hasfree hasjabs hasjrel haslocal hasname opmap opname|hasarg hasexc hasjump
dis.Bytecode||||dis from_traceback info|codeobj first_line||show_offsets show_positions
dis.Instruction|||||arg argrepr argval is_jump_target offset opcode opname positions starts_line||baseopcode baseopname cache_offset end_offset jump_target make oparg
dis.Positions|||||col_offset end_col_offset end_lineno lineno
distutils|archive_util bcppcompiler ccompiler cmd command core cygwinccompiler debug dep_util dir_util dist errors extension fancy_getopt file_util filelist log msvccompiler spawn sysconfig text_file unixccompiler util version
distutils.archive_util|||make_archive make_tarball make_zipfile
distutils.ccompiler||CCompiler|gen_lib_options gen_preprocess_options get_default_compiler new_compiler show_compilers
distutils.ccompiler.CCompiler||||add_include_dir add_library add_library_dir add_link_object add_runtime_library_dir announce compile create_static_lib debug_print define_macro detect_language executable_filename execute find_library_file has_function library_dir_option library_filename library_option link link_executable link_shared_lib link_shared_object mkpath move_file object_filenames preprocess runtime_library_dir_option set_executables set_include_dirs set_libraries set_library_dirs set_link_objects set_runtime_library_dirs shared_object_filename spawn undefine_macro warn
distutils.cmd||Command
distutils.cmd.Command||||finalize_options initialize_options run|sub_commands
distutils.command|bdist bdist_dumb bdist_packager bdist_rpm build build_clib build_ext build_py build_scripts check clean config install install_data install_headers install_lib install_scripts register sdist
distutils.command.build_py||build_py build_py_2to3
distutils.core||Command Distribution Extension|run_setup setup
distutils.dep_util|||newer newer_group newer_pairwise
distutils.dir_util|||copy_tree create_tree mkpath remove_tree
distutils.fancy_getopt||FancyGetopt|fancy_getopt wrap_text
distutils.fancy_getopt.FancyGetopt||||generate_help get_option_order getopt
distutils.file_util|||copy_file move_file write_file
distutils.sysconfig|||customize_compiler get_config_h_filename get_config_var get_config_vars get_makefile_filename get_python_inc get_python_lib set_python_build|||EXEC_PREFIX PREFIX
distutils.text_file||TextFile
distutils.text_file.TextFile||||close open readline readlines unreadline warn
distutils.util|||byte_compile change_root check_environ convert_path execute get_platform rfc822_escape split_quoted strtobool subst_vars
doctest||DebugRunner DocTest DocTestFailure DocTestFinder DocTestParser DocTestRunner Example OutputChecker UnexpectedException|DocFileSuite DocTestSuite debug debug_src register_optionflag run_docstring_examples script_from_examples set_unittest_reportflags testfile testmod testsource|||COMPARISON_FLAGS DONT_ACCEPT_BLANKLINE DONT_ACCEPT_TRUE_FOR_1 ELLIPSIS FAIL_FAST IGNORE_EXCEPTION_DETAIL NORMALIZE_WHITESPACE REPORTING_FLAGS REPORT_CDIFF REPORT_NDIFF REPORT_ONLY_FIRST_FAILURE REPORT_UDIFF SKIP
doctest.DocTest|||||docstring examples filename globs lineno name
doctest.DocTestFailure|||||example got test
doctest.DocTestFinder||||find
doctest.DocTestParser||||get_doctest get_examples parse
doctest.DocTestRunner||||report_failure report_start report_success report_unexpected_exception run summarize|||report_skip skips
doctest.Example|||||exc_msg indent lineno options source want
doctest.OutputChecker||||check_output output_difference
doctest.UnexpectedException|||||example exc_info test
email|charset contentmanager encoders errors generator header headerregistry iterators message mime parser policy utils||message_from_binary_file message_from_bytes message_from_file message_from_string
email.charset||Charset|add_alias add_charset add_codec
email.charset.Charset||||__eq__ __ne__ __str__ body_encode get_body_encoding get_output_charset header_encode header_encode_lines|body_encoding header_encoding input_charset input_codec output_charset output_codec
email.contentmanager||ContentManager||||raw_data_manager|get_content set_content
email.contentmanager.ContentManager||||add_get_handler add_set_handler get_content set_content
email.encoders|||encode_7or8bit encode_base64 encode_noop encode_quopri
email.errors||BoundaryError HeaderParseError HeaderWriteError MessageError MessageParseError MultipartConversionError
email.generator||BytesGenerator DecodedGenerator Generator
email.generator.BytesGenerator||||clone flatten write
email.generator.Generator||||clone flatten write
email.header||Header|decode_header make_header
email.header.Header||||__eq__ __ne__ __str__ append encode
email.headerregistry||Address AddressHeader BaseHeader ContentDispositionHeader ContentTransferEncoding ContentTypeHeader DateHeader Group HeaderRegistry MIMEVersionHeader ParameterizedMIMEHeader SingleAddressHeader UnstructuredHeader|||||ReferencesHeader
email.headerregistry.Address||||__str__|addr_spec display_name domain username
email.headerregistry.AddressHeader|||||addresses groups
email.headerregistry.BaseHeader||||fold|defects max_count name
email.headerregistry.ContentDispositionHeader|||||content_disposition
email.headerregistry.ContentTransferEncoding|||||cte
email.headerregistry.ContentTypeHeader|||||content_type maintype subtype
email.headerregistry.DateHeader|||||datetime
email.headerregistry.Group||||__str__|addresses display_name
email.headerregistry.HeaderRegistry||||__call__ __getitem__ map_to_type
email.headerregistry.MIMEVersionHeader|||||major minor version
email.headerregistry.ParameterizedMIMEHeader|||||params
email.headerregistry.ReferencesHeader|||||||max_count parse value_parser
email.headerregistry.SingleAddressHeader|||||address
email.iterators|||_structure body_line_iterator typed_subpart_iterator
email.message||EmailMessage MIMEPart Message
email.message.EmailMessage||||__bytes__ __contains__ __delitem__ __getitem__ __len__ __setitem__ __str__ add_alternative add_attachment add_header add_related as_bytes as_string clear clear_content del_param get get_all get_body get_boundary get_charsets get_content get_content_charset get_content_disposition get_content_maintype get_content_subtype get_content_type get_default_type get_filename get_unixfrom is_attachment is_multipart items iter_attachments iter_parts keys make_alternative make_mixed make_related replace_header set_boundary set_content set_default_type set_param set_unixfrom values walk|defects epilogue preamble
email.message.Message||||__bytes__ __contains__ __delitem__ __getitem__ __len__ __setitem__ __str__ add_header as_bytes as_string attach del_param get get_all get_boundary get_charset get_charsets get_content_charset get_content_disposition get_content_maintype get_content_subtype get_content_type get_default_type get_filename get_param get_params get_payload get_unixfrom is_multipart items keys replace_header set_boundary set_charset set_default_type set_param set_payload set_type set_unixfrom values walk|defects epilogue preamble
email.mime|||||||application audio base image message multipart nonmultipart text
email.mime.application||MIMEApplication
email.mime.audio||MIMEAudio
email.mime.base||MIMEBase
email.mime.image||MIMEImage
email.mime.message||MIMEMessage
email.mime.multipart||MIMEMultipart
email.mime.nonmultipart||MIMENonMultipart
email.mime.text||MIMEText
email.parser||BytesFeedParser BytesHeaderParser BytesParser FeedParser HeaderParser Parser
email.parser.BytesFeedParser||||close feed
email.parser.BytesParser||||parse parsebytes
email.parser.Parser||||parse parsestr
email.policy||Compat32 EmailPolicy Policy||||HTTP SMTP SMTPUTF8 compat32 default strict
email.policy.Compat32||||fold fold_binary header_fetch_parse header_source_parse header_store_parse|mangle_from_
email.policy.EmailPolicy||||fold fold_binary header_fetch_parse header_max_count header_source_parse header_store_parse|content_manager header_factory refold_source utf8
email.policy.Policy||||clone fold fold_binary handle_defect header_fetch_parse header_max_count header_source_parse header_store_parse register_defect|cte_type linesep mangle_from_ max_line_length message_factory raise_on_defect verify_generated_headers
email.utils|||collapse_rfc2231_value decode_params decode_rfc2231 encode_rfc2231 format_datetime formataddr formatdate getaddresses localtime make_msgid mktime_tz parseaddr parsedate parsedate_to_datetime parsedate_tz quote unquote
encodings|idna mbcs utf_8_sig
encodings.idna|||ToASCII ToUnicode nameprep
ensurepip|||bootstrap version
enum||Enum EnumCheck EnumType Flag FlagBoundary IntEnum IntFlag ReprEnum StrEnum auto|global_enum show_flag_values unique||||EnumDict member nonmember property verify
enum.Enum||||__call__ __dir__ __format__ __init_subclass__ __repr__ __str__ _generate_next_value_ _missing_|_ignore_ name value
enum.EnumCheck|||||CONTINUOUS NAMED_FLAGS UNIQUE
enum.EnumType||||__contains__ __dir__ __getattr__ __getitem__ __iter__ __len__ __reversed__
enum.Flag||||__and__ __contains__ __or__ __xor__ _numeric_repr_
enum.FlagBoundary|||||CONFORM EJECT KEEP STRICT
errno||||||E2BIG EACCES EADDRINUSE EADDRNOTAVAIL EADV EAFNOSUPPORT EAGAIN EALREADY EBADE EBADF EBADFD EBADMSG EBADR EBADRQC EBADSLT EBFONT EBUSY ECHILD ECHRNG ECOMM ECONNABORTED ECONNREFUSED ECONNRESET EDEADLK EDEADLOCK EDESTADDRREQ EDOM EDOTDOT EDQUOT EEXIST EFAULT EFBIG EHOSTDOWN EHOSTUNREACH EIDRM EILSEQ EINPROGRESS EINTR EINVAL EIO EISCONN EISDIR EISNAM EL2HLT EL2NSYNC EL3HLT EL3RST ELIBACC ELIBBAD ELIBEXEC ELIBMAX ELIBSCN ELNRNG ELOOP EMFILE EMLINK EMSGSIZE EMULTIHOP ENAMETOOLONG ENAVAIL ENETDOWN ENETRESET ENETUNREACH ENFILE ENOANO ENOBUFS ENOCSI ENODATA ENODEV ENOENT ENOEXEC ENOLCK ENOLINK ENOMEM ENOMSG ENONET ENOPKG ENOPROTOOPT ENOSPC ENOSR ENOSTR ENOSYS ENOTBLK ENOTCAPABLE ENOTCONN ENOTDIR ENOTEMPTY ENOTNAM ENOTSOCK ENOTTY ENOTUNIQ ENXIO EOPNOTSUPP EOVERFLOW EPERM EPFNOSUPPORT EPIPE EPROTO EPROTONOSUPPORT EPROTOTYPE EQFULL ERANGE EREMCHG EREMOTE EREMOTEIO ERESTART EROFS ESHUTDOWN ESOCKTNOSUPPORT ESPIPE ESRCH ESRMNT ESTALE ESTRPIPE ETIME ETIMEDOUT ETOOMANYREFS ETXTBSY EUCLEAN EUNATCH EUSERS EWOULDBLOCK EXDEV EXFULL errorcode|EHWPOISON
faulthandler|||cancel_dump_traceback_later disable dump_traceback dump_traceback_later enable is_enabled register unregister||||dump_c_stack
fcntl|||fcntl flock ioctl lockf||||FICLONE FICLONERANGE F_GETNOSIGPIPE F_GETOWN_EX F_GET_FILE_RW_HINT F_GET_RW_HINT F_OWNER_PGRP F_OWNER_PID F_OWNER_TID F_RDAHEAD F_SEAL_FUTURE_WRITE F_SETNOSIGPIPE F_SETOWN_EX F_SET_FILE_RW_HINT F_SET_RW_HINT RWH_WRITE_LIFE_EXTREME RWH_WRITE_LIFE_LONG RWH_WRITE_LIFE_MEDIUM RWH_WRITE_LIFE_NONE RWH_WRITE_LIFE_NOT_SET RWH_WRITE_LIFE_SHORT
filecmp||dircmp|clear_cache cmp cmpfiles||||DEFAULT_IGNORES
filecmp.dircmp||||report report_full_closure report_partial_closure|common common_dirs common_files common_funny diff_files funny_files left left_list left_only right right_list right_only same_files subdirs
fileinput||FileInput|close filelineno filename fileno hook_compressed hook_encoded input isfirstline isstdin lineno nextfile
float||||as_integer_ratio fromhex hex is_integer|||from_number
fnmatch|||filter fnmatch fnmatchcase translate||||filterfalse
fractions||Fraction
fractions.Fraction||||__ceil__ __floor__ __round__ as_integer_ratio from_decimal from_float limit_denominator|denominator numerator||from_number is_integer
frame||||clear
frozendict|||||||copy fromkeys get items keys values
frozenset||||add clear copy difference difference_update discard intersection intersection_update isdisjoint issubset issuperset pop remove symmetric_difference symmetric_difference_update union update
ftplib||FTP FTP_TLS error_perm error_proto error_reply error_temp||||all_errors
ftplib.FTP||||abort close connect cwd delete dir getwelcome login mkd mlsd nlst ntransfercmd pwd quit rename retrbinary retrlines rmd sendcmd set_debuglevel set_pasv size storbinary storlines transfercmd voidcmd
ftplib.FTP_TLS||||auth ccc prot_c prot_p|ssl_version
functools||partialmethod singledispatchmethod|cache cmp_to_key lru_cache reduce singledispatch total_ordering update_wrapper wraps||||Placeholder cached_property partial
functools.partial|||||args func keywords
gc|||collect disable enable freeze get_count get_debug get_freeze_count get_objects get_referents get_referrers get_stats get_threshold is_finalized is_tracked isenabled set_debug set_threshold unfreeze|||DEBUG_COLLECTABLE DEBUG_LEAK DEBUG_SAVEALL DEBUG_STATS DEBUG_UNCOLLECTABLE callbacks garbage
generator||||__next__ close send throw
genericalias|||||__args__ __origin__ __parameters__ __unpacked__
getopt||GetoptError error|getopt gnu_getopt
getpass||GetPassWarning|getpass getuser
gettext||GNUTranslations NullTranslations|bindtextdomain dgettext dngettext dnpgettext dpgettext find gettext install ngettext npgettext pgettext textdomain translation
gettext.GNUTranslations||||gettext ngettext npgettext pgettext
gettext.NullTranslations||||_parse add_fallback charset gettext info install ngettext npgettext pgettext
glob|||escape glob iglob||||translate
graphlib||CycleError TopologicalSorter
graphlib.TopologicalSorter||||add done get_ready is_active prepare static_order
grp|||getgrall getgrgid getgrnam
gzip||BadGzipFile GzipFile|compress decompress open
gzip.GzipFile||||peek|mtime||readinto readinto1
hashlib|||file_digest new pbkdf2_hmac scrypt|||algorithms_available algorithms_guaranteed|blake2b blake2s hash shake
hashlib.blake2b|||||MAX_DIGEST_SIZE MAX_KEY_SIZE PERSON_SIZE SALT_SIZE
hashlib.blake2s|||||MAX_DIGEST_SIZE MAX_KEY_SIZE PERSON_SIZE SALT_SIZE
hashlib.hash||||copy digest hexdigest update|block_size digest_size name
hashlib.shake||||digest hexdigest
heapq|||heapify heappop heappush heappushpop heapreplace merge nlargest nsmallest||||heapify_max heappop_max heappush_max heappushpop_max heapreplace_max
hmac|||compare_digest digest new||||HMAC
hmac.HMAC||||copy digest hexdigest update|block_size digest_size name
html|entities parser||escape unescape
html.entities||||||codepoint2name entitydefs html5 name2codepoint
html.parser||HTMLParser
html.parser.HTMLParser||||close feed get_starttag_text getpos handle_charref handle_comment handle_data handle_decl handle_endtag handle_entityref handle_pi handle_startendtag handle_starttag reset unknown_decl
http|client cookiejar cookies server|HTTPMethod HTTPStatus
http.HTTPStatus|||||||CONTENT_TOO_LARGE RANGE_NOT_SATISFIABLE UNPROCESSABLE_CONTENT URI_TOO_LONG is_client_error is_informational is_redirection is_server_error is_success
http.client||BadStatusLine CannotSendHeader CannotSendRequest HTTPConnection HTTPException HTTPResponse HTTPSConnection ImproperConnectionState IncompleteRead InvalidURL LineTooLong NotConnected RemoteDisconnected ResponseNotReady UnimplementedFileMode UnknownProtocol UnknownTransferEncoding|parse_headers|||HTTPS_PORT HTTP_PORT responses|CONTENT_TOO_LARGE RANGE_NOT_SATISFIABLE UNPROCESSABLE_CONTENT URI_TOO_LONG
http.client.HTTPConnection||||close connect endheaders getresponse putheader putrequest request send set_debuglevel set_tunnel|blocksize||get_proxy_response_headers
http.client.HTTPResponse||||fileno getheader getheaders getstatus geturl info read readinto|closed debuglevel headers msg reason status url version
http.cookiejar||Cookie CookieJar CookiePolicy DefaultCookiePolicy FileCookieJar LWPCookieJar LoadError MozillaCookieJar
http.cookiejar.Cookie||||get_nonstandard_attr has_nonstandard_attr is_expired set_nonstandard_attr|comment comment_url discard domain_initial_dot domain_specified expires name path port port_specified rfc2109 secure value version
http.cookiejar.CookieJar||||add_cookie_header clear clear_session_cookies extract_cookies make_cookies set_cookie set_cookie_if_ok set_policy
http.cookiejar.CookiePolicy||||domain_return_ok path_return_ok return_ok set_ok|hide_cookie2 netscape rfc2965
http.cookiejar.DefaultCookiePolicy||||allowed_domains blocked_domains is_blocked is_not_allowed set_allowed_domains set_blocked_domains|DomainLiberal DomainRFC2965Match DomainStrict DomainStrictNoDots DomainStrictNonDomain rfc2109_as_netscape strict_domain strict_ns_domain strict_ns_set_initial_dollar strict_ns_set_path strict_ns_unverifiable strict_rfc2965_unverifiable
http.cookiejar.FileCookieJar||||load revert save|delayload filename
http.cookies||BaseCookie CookieError Morsel SimpleCookie
http.cookies.BaseCookie||||js_output load output value_decode value_encode
http.cookies.Morsel||||OutputString copy isReservedKey js_output output set setdefault update|coded_value key value
http.server||BaseHTTPRequestHandler CGIHTTPRequestHandler HTTPServer SimpleHTTPRequestHandler ThreadingHTTPServer|||||HTTPSServer ThreadingHTTPSServer
http.server.BaseHTTPRequestHandler||||address_string date_time_string end_headers flush_headers handle handle_expect_100 handle_one_request log_date_time_string log_error log_message log_request send_error send_header send_response send_response_only version_string|MessageClass client_address close_connection command error_content_type error_message_format headers path protocol_version request_version requestline responses rfile server server_version sys_version wfile||default_content_type
http.server.CGIHTTPRequestHandler||||do_POST|cgi_directories
http.server.HTTPSServer|||||||alpn_protocols certfile keyfile password server_activate ssl
http.server.SimpleHTTPRequestHandler||||do_GET do_HEAD|extensions_map server_version||index_pages
imaplib||IMAP4 IMAP4_SSL IMAP4_stream|Int2AP Internaldate2tuple ParseFlags Time2Internaldate||||Idler
imaplib.IMAP4||abort error readonly||append authenticate check close copy create delete deleteacl enable expunge fetch getacl getannotation getquota getquotaroot list login login_cram_md5 logout lsub myrights namespace noop open partial proxyauth read readline recent rename response search select send setacl setannotation setquota shutdown socket sort starttls status store subscribe thread uid unselect unsubscribe xatom|PROTOCOL_VERSION debug utf8_enabled||idle
imaplib.Idler|||||||burst
imghdr|||what|||tests
imp||NullImporter|acquire_lock cache_from_source find_module get_magic get_suffixes get_tag load_module lock_held new_module release_lock reload source_from_cache|||C_BUILTIN C_EXTENSION PKG_DIRECTORY PY_COMPILED PY_FROZEN PY_SOURCE
imp.NullImporter||||find_module
importlib|abc machinery metadata resources util||__import__ find_loader import_module invalidate_caches reload
importlib.abc||ExecutionLoader FileLoader Finder InspectLoader Loader MetaPathFinder PathEntryFinder ResourceLoader SourceLoader
importlib.abc.ExecutionLoader||||get_filename
importlib.abc.FileLoader||||get_data get_filename load_module|name path
importlib.abc.Finder||||find_module
importlib.abc.InspectLoader||||exec_module get_code get_source is_package load_module source_to_code
importlib.abc.Loader||||create_module exec_module load_module module_repr
importlib.abc.MetaPathFinder||||find_module find_spec invalidate_caches|||discover
importlib.abc.PathEntryFinder||||find_loader find_module find_spec invalidate_caches|||discover
importlib.abc.ResourceLoader||||get_data
importlib.abc.SourceLoader||||exec_module get_code get_source is_package load_module path_mtime path_stats set_data
importlib.machinery||BuiltinImporter ExtensionFileLoader FileFinder FrozenImporter ModuleSpec PathFinder SourceFileLoader SourcelessFileLoader WindowsRegistryFinder|all_suffixes||||AppleFrameworkLoader BYTECODE_SUFFIXES DEBUG_BYTECODE_SUFFIXES EXTENSION_SUFFIXES OPTIMIZED_BYTECODE_SUFFIXES SOURCE_SUFFIXES
importlib.machinery.ExtensionFileLoader||||create_module exec_module get_code get_filename get_source is_package|name path
importlib.machinery.FileFinder||||find_loader find_spec invalidate_caches path_hook|path
importlib.machinery.ModuleSpec|||||cached has_location loader loader_state name origin parent submodule_search_locations
importlib.machinery.PathFinder||||find_module find_spec invalidate_caches
importlib.machinery.SourceFileLoader||||is_package load_module path_stats set_data|name path
importlib.machinery.SourcelessFileLoader||||get_code get_source is_package load_module|name path
importlib.metadata|diagnose||||||DeprecatedNonAbstract MetadataNotFound
importlib.metadata.diagnose|||||||inspect run
importlib.resources|abc||as_file contents files is_resource open_binary open_text path read_binary read_text|||Package Resource|Anchor
importlib.resources.abc||ResourceReader Traversable TraversableResources
importlib.resources.abc.ResourceReader||||contents is_resource open_resource resource_path
importlib.resources.abc.Traversable||||__truediv__ is_dir is_file iterdir joinpath open read_bytes read_text|name
importlib.resources.abc.TraversableResources||||files
importlib.util||LazyLoader|cache_from_source decode_source find_spec module_for_loader module_from_spec resolve_name set_loader set_package source_from_cache source_hash spec_from_file_location spec_from_loader||||MAGIC_NUMBER
importlib.util.LazyLoader||||factory
inspect||BoundArguments FrameInfo Parameter Signature Traceback|cleandoc currentframe formatargvalues get_annotations getargvalues getattr_static getcallargs getclasstree getclosurevars getcomments getcoroutinelocals getcoroutinestate getdoc getfile getframeinfo getfullargspec getgeneratorlocals getgeneratorstate getinnerframes getmembers getmembers_static getmodule getmodulename getmro getouterframes getsource getsourcefile getsourcelines isabstract isasyncgen isasyncgenfunction isawaitable isbuiltin isclass iscode iscoroutine iscoroutinefunction isdatadescriptor isframe isfunction isgenerator isgeneratorfunction isgetsetdescriptor ismemberdescriptor ismethod ismethoddescriptor ismethodwrapper ismodule isroutine istraceback signature stack trace unwrap|||CO_ASYNC_GENERATOR CO_COROUTINE CO_GENERATOR CO_ITERABLE_COROUTINE CO_NESTED CO_NEWLOCALS CO_OPTIMIZED CO_VARARGS CO_VARKEYWORDS|AGEN_CLOSED AGEN_CREATED AGEN_RUNNING AGEN_SUSPENDED BufferFlags CO_HAS_DOCSTRING CO_METHOD getasyncgenlocals getasyncgenstate ispackage markcoroutinefunction
inspect.BoundArguments||||apply_defaults|args arguments kwargs signature
inspect.BufferFlags|||||||ANY_CONTIGUOUS CONTIG CONTIG_RO C_CONTIGUOUS FORMAT FULL FULL_RO F_CONTIGUOUS INDIRECT ND READ RECORDS RECORDS_RO SIMPLE STRIDED STRIDED_RO STRIDES WRITABLE WRITE
inspect.FrameInfo|||||code_context filename frame function index lineno positions
inspect.Parameter||||replace|annotation default empty kind name
inspect.Parameter.kind|||||description
inspect.Signature||||bind bind_partial from_callable replace|empty parameters return_annotation||format
inspect.Traceback|||||code_context filename function index lineno positions
instance|||||__class__
int||||as_integer_ratio bit_count bit_length from_bytes to_bytes|||is_integer
io||BlockingIOError BufferedIOBase BufferedRWPair BufferedRandom BufferedReader BufferedWriter BytesIO FileIO IOBase IncrementalNewlineDecoder RawIOBase StringIO TextIOBase TextIOWrapper UnsupportedOperation|open open_code text_encoding|||DEFAULT_BUFFER_SIZE|Reader Writer
io.BufferedIOBase||||detach read read1 readinto readinto1 write|raw
io.BufferedReader||||peek read read1
io.BufferedWriter||||flush write
io.BytesIO||||getbuffer getvalue read1 readinto1
io.FileIO|||||mode name
io.IOBase||||__del__ close fileno flush isatty readable readline readlines seek seekable tell truncate writable writelines|closed
io.RawIOBase||||read readall readinto write
io.Reader|||||||read
io.StringIO||||getvalue
io.TextIOBase||||detach read readline seek tell write|buffer encoding errors newlines
io.TextIOWrapper||||reconfigure|line_buffering write_through
io.Writer|||||||write
ipaddress||AddressValueError IPv4Address IPv4Interface IPv4Network IPv6Address IPv6Interface IPv6Network NetmaskValueError|collapse_addresses get_mixed_type_key ip_address ip_interface ip_network summarize_address_range v4_int_to_packed v6_int_to_packed
ipaddress.IPv4Address||||__format__|compressed exploded is_global is_link_local is_loopback is_multicast is_private is_reserved is_unspecified max_prefixlen packed reverse_pointer version||ipv6_mapped
ipaddress.IPv4Interface|||||ip network with_hostmask with_netmask with_prefixlen
ipaddress.IPv4Network||||address_exclude compare_networks hosts overlaps subnet_of subnets supernet supernet_of|broadcast_address compressed exploded hostmask is_link_local is_loopback is_multicast is_private is_reserved is_unspecified max_prefixlen netmask network_address num_addresses prefixlen version with_hostmask with_netmask with_prefixlen
ipaddress.IPv6Address||||__format__|compressed exploded ipv4_mapped is_global is_link_local is_loopback is_multicast is_private is_reserved is_site_local is_unspecified max_prefixlen packed reverse_pointer scope_id sixtofour teredo version
ipaddress.IPv6Interface|||||ip network with_hostmask with_netmask with_prefixlen
ipaddress.IPv6Network||||address_exclude compare_networks hosts overlaps subnet_of subnets supernet supernet_of|broadcast_address compressed exploded hostmask is_link_local is_loopback is_multicast is_private is_reserved is_site_local is_unspecified max_prefixlen netmask network_address num_addresses prefixlen version with_hostmask with_netmask with_prefixlen
iterator||||__iter__ __next__
itertools|||tee||||accumulate batched chain combinations combinations_with_replacement compress count cycle dropwhile filterfalse groupby islice pairwise permutations product repeat starmap takewhile zip_longest
itertools.chain||||from_iterable
json|tool|JSONDecodeError JSONDecoder JSONEncoder|dump dumps load loads
json.JSONDecodeError|||||colno doc lineno msg pos
json.JSONDecoder||||decode raw_decode|||array_hook
json.JSONEncoder||||default encode iterencode
keyword|||iskeyword issoftkeyword|||kwlist softkwlist
linecache|||checkcache clearcache getline lazycache
list||||sort
locale||Error|atof atoi bindtextdomain currency dcgettext delocalize dgettext format format_string getdefaultlocale getencoding getlocale getpreferredencoding gettext localeconv localize nl_langinfo normalize resetlocale setlocale str strcoll strxfrm textdomain|||ALT_DIGITS CHAR_MAX CODESET CRNCYSTR D_FMT D_T_FMT ERA ERA_D_FMT ERA_D_T_FMT ERA_T_FMT LC_ALL LC_COLLATE LC_CTYPE LC_MESSAGES LC_MONETARY LC_NUMERIC LC_TIME NOEXPR RADIXCHAR THOUSEP T_FMT T_FMT_AMPM YESEXPR
logging|config handlers|BufferingFormatter FileHandler Filter Formatter Handler LogRecord Logger LoggerAdapter NullHandler StreamHandler|addLevelName basicConfig captureWarnings critical debug disable error exception getLevelName getLevelNamesMapping getLogRecordFactory getLogger getLoggerClass info log makeLogRecord setLogRecordFactory setLoggerClass shutdown warning||||getHandlerByName getHandlerNames lastResort logging
logging.BufferingFormatter||||format formatFooter formatHeader
logging.FileHandler||||close emit
logging.Filter||||filter
logging.Formatter||||format formatException formatStack formatTime
logging.Handler||||__init__ acquire addFilter close createLock emit filter flush format handle handleError release removeFilter setFormatter setLevel
logging.LogRecord||||getMessage|||taskName
logging.Logger||||addFilter addHandler critical debug error exception filter findCaller getChild getEffectiveLevel handle hasHandlers info isEnabledFor log makeRecord removeFilter removeHandler setLevel warning|propagate||getChildren
logging.LoggerAdapter||||process|||merge_extra
logging.NullHandler||||createLock emit handle
logging.StreamHandler||||emit flush setStream|terminator
logging.config|||dictConfig fileConfig listen stopListening
logging.handlers||BaseRotatingHandler BufferingHandler DatagramHandler HTTPHandler MemoryHandler NTEventLogHandler QueueHandler QueueListener RotatingFileHandler SMTPHandler SocketHandler SysLogHandler TimedRotatingFileHandler WatchedFileHandler
logging.handlers.BaseRotatingHandler||||rotate rotation_filename|namer rotator
logging.handlers.BufferingHandler||||emit flush shouldFlush
logging.handlers.DatagramHandler||||emit makeSocket send
logging.handlers.HTTPHandler||||emit mapLogRecord
logging.handlers.MemoryHandler||||close flush setTarget shouldFlush
logging.handlers.NTEventLogHandler||||close emit getEventCategory getEventType getMessageID
logging.handlers.QueueHandler||||emit enqueue prepare|||listener
logging.handlers.QueueListener||||dequeue enqueue_sentinel handle prepare start stop
logging.handlers.RotatingFileHandler||||doRollover emit
logging.handlers.SMTPHandler||||emit getSubject
logging.handlers.SocketHandler||||close createSocket emit handleError makePickle makeSocket send
logging.handlers.SysLogHandler||||close createSocket emit encodePriority mapPriority|||timeout
logging.handlers.TimedRotatingFileHandler||||doRollover emit getFilesToDelete
logging.handlers.WatchedFileHandler||||emit reopenIfNeeded
logging.logging|||||||Formatter
logging.logging.Formatter||||__init__
lzma||LZMACompressor LZMADecompressor LZMAError LZMAFile|compress decompress is_check_supported open
lzma.LZMACompressor||||compress flush
lzma.LZMADecompressor||||decompress|check eof needs_input unused_data
lzma.LZMAFile||||peek
mailbox||Babyl BabylMessage Error ExternalClashError FormatError MH MHMessage MMDF MMDFMessage Mailbox Maildir MaildirMessage Message NoSuchMailboxError NotEmptyError mbox mboxMessage
mailbox.Babyl||||get_file get_labels lock unlock
mailbox.BabylMessage||||add_label get_labels get_visible remove_label set_labels set_visible update_visible
mailbox.MH||||__delitem__ add_folder close discard flush get_file get_folder get_sequences list_folders lock pack remove remove_folder set_sequences unlock
mailbox.MHMessage||||add_sequence get_sequences remove_sequence set_sequences
mailbox.MMDF||||get_file lock unlock
mailbox.MMDFMessage||||add_flag get_flags get_from remove_flag set_flags set_from
mailbox.Mailbox||||__contains__ __delitem__ __getitem__ __iter__ __len__ __setitem__ add clear close discard flush get get_bytes get_file get_message get_string items iteritems iterkeys itervalues keys lock pop popitem remove unlock update values
mailbox.Maildir||||__setitem__ add add_folder clean close flush get_file get_folder list_folders lock remove_folder unlock update|||add_flag get_flags get_info remove_flag set_flags set_info
mailbox.MaildirMessage||||add_flag get_date get_flags get_info get_subdir remove_flag set_date set_flags set_info set_subdir
mailbox.mbox||||get_file lock unlock
mailbox.mboxMessage||||add_flag get_flags get_from remove_flag set_flags set_from
mailcap|||findmatch getcaps
marshal|||dump dumps load loads|||version
math|integer||acos acosh asin asinh atan atan2 atanh cbrt ceil comb copysign cos cosh degrees dist erf erfc exp exp2 expm1 fabs factorial floor fmod frexp fsum gamma gcd hypot isclose isfinite isinf isnan isqrt lcm ldexp lgamma log log10 log1p log2 modf nextafter perm pow prod radians remainder sin sinh sqrt tan tanh trunc ulp|||e inf nan pi tau|fma fmax fmin isnormal issubnormal signbit sumprod
math.integer|||||||comb factorial gcd isqrt lcm perm
memoryview||||__eq__ cast hex release tobytes tolist toreadonly|c_contiguous contiguous f_contiguous format itemsize nbytes ndim obj readonly shape strides suboffsets
mimetypes||MimeTypes|add_type guess_all_extensions guess_extension guess_type init read_mime_types|||common_types encodings_map inited knownfiles suffix_map types_map|guess_file_type
mimetypes.MimeTypes||||guess_all_extensions guess_extension guess_type read read_windows_registry readfp|encodings_map suffix_map types_map types_map_inv||guess_file_type
mmap||mmap||||MADV_AUTOSYNC MADV_CORE MADV_DODUMP MADV_DOFORK MADV_DONTDUMP MADV_DONTFORK MADV_DONTNEED MADV_FREE MADV_FREE_REUSABLE MADV_FREE_REUSE MADV_HUGEPAGE MADV_HWPOISON MADV_MERGEABLE MADV_NOCORE MADV_NOHUGEPAGE MADV_NORMAL MADV_NOSYNC MADV_PROTECT MADV_RANDOM MADV_REMOVE MADV_SEQUENTIAL MADV_SOFT_OFFLINE MADV_UNMERGEABLE MADV_WILLNEED MAP_ANON MAP_ANONYMOUS MAP_DENYWRITE MAP_EXECUTABLE MAP_POPULATE MAP_PRIVATE MAP_SHARED MAP_STACK|MAP_32BIT MAP_HASSEMAPHORE MAP_JIT MAP_NOCACHE MAP_NOEXTEND MAP_NORESERVE MAP_RESILIENT_CODESIGN MAP_RESILIENT_MEDIA MAP_TPRO MAP_TRANSLATED_ALLOW_EXECUTE MAP_UNIX03 MS_ASYNC MS_INVALIDATE MS_SYNC
mmap.mmap||||close find flush madvise move read read_byte readline resize rfind seek size tell write write_byte|closed||seekable set_name
modulefinder||ModuleFinder|AddPackagePath ReplacePackage
modulefinder.ModuleFinder||||report run_script|modules
msilib||Binary CAB Control Dialog Directory Feature RadioButtonGroup|CreateRecord FCICreate OpenDatabase UuidCreate add_data add_stream add_tables gen_uuid init_database|||schema sequence text|Database Record SummaryInformation View
msilib.CAB||||append commit
msilib.Control||||condition event mapping
msilib.Database||||Close Commit GetSummaryInformation OpenView
msilib.Dialog||||bitmap checkbox control line pushbutton radiogroup text
msilib.Directory||||add_file glob remove_pyc start_component
msilib.Feature||||set_current
msilib.RadioButtonGroup||||add
msilib.Record||||ClearData GetFieldCount GetInteger GetString SetInteger SetStream SetString
msilib.SummaryInformation||||GetProperty GetPropertyCount Persist SetProperty
msilib.View||||Close Execute Fetch GetColumnInfo Modify
msvcrt|||get_osfhandle getch getche getwch getwche heapmin kbhit locking open_osfhandle putch putwch setmode ungetch ungetwch|||LK_LOCK LK_NBLCK LK_NBRLCK LK_RLCK LK_UNLCK
multiprocessing|connection dummy managers pool shared_memory sharedctypes|AuthenticationError Barrier BoundedSemaphore BufferTooShort Condition Event JoinableQueue Lock Process ProcessError Queue RLock Semaphore SimpleQueue TimeoutError|Array Manager Pipe Value active_children cpu_count current_process freeze_support get_all_start_methods get_context get_logger get_start_method log_to_stderr parent_process set_executable set_start_method
multiprocessing.JoinableQueue||||join task_done
multiprocessing.Lock||||acquire release
multiprocessing.Process||||close is_alive join kill run start terminate|authkey daemon exitcode name pid sentinel
multiprocessing.Queue||||cancel_join_thread close empty full get get_nowait join_thread put put_nowait qsize
multiprocessing.RLock||||acquire release
multiprocessing.SimpleQueue||||close empty get put
multiprocessing.connection||Connection Listener|Client answer_challenge deliver_challenge wait
multiprocessing.connection.Connection||||close fileno poll recv recv_bytes recv_bytes_into send send_bytes
multiprocessing.connection.Listener||||accept close|address last_accepted
multiprocessing.managers||BaseManager BaseProxy Namespace SharedMemoryManager SyncManager|||||SetProxy
multiprocessing.managers.BaseManager||||connect get_server register shutdown start|address
multiprocessing.managers.BaseProxy||||__repr__ __str__ _callmethod _getvalue
multiprocessing.managers.SharedMemoryManager||||ShareableList SharedMemory
multiprocessing.managers.SyncManager||||Array Barrier BoundedSemaphore Condition Event Lock Namespace Queue RLock Semaphore Value dict list|||set
multiprocessing.pool||AsyncResult Pool ThreadPool
multiprocessing.pool.AsyncResult||||get ready successful wait
multiprocessing.pool.Pool||||apply apply_async close imap imap_unordered join map map_async starmap starmap_async terminate
multiprocessing.shared_memory||ShareableList SharedMemory
multiprocessing.shared_memory.ShareableList||||count index|format shm
multiprocessing.shared_memory.SharedMemory||||close unlink|buf name size
multiprocessing.sharedctypes|||Array RawArray RawValue Value copy synchronized
netrc||NetrcParseError netrc
netrc.netrc||||__repr__ authenticators|hosts macros
nis||error|cat get_default_domain maps match
nntplib||NNTP NNTPDataError NNTPError NNTPPermanentError NNTPProtocolError NNTPReplyError NNTPTemporaryError NNTP_SSL|decode_header
nntplib.NNTP||||article body date description descriptions getcapabilities getwelcome group head help ihave last list login newgroups newnews next over post quit set_debuglevel slave starttls stat xhdr xover|nntp_implementation nntp_version
nntplib.NNTPError|||||response
numbers||Complex Integral Number Rational Real
numbers.Complex||||conjugate|imag real
numbers.Rational|||||denominator numerator
object||||__abs__ __add__ __aenter__ __aexit__ __aiter__ __and__ __anext__ __await__ __bool__ __bytes__ __call__ __ceil__ __class_getitem__ __complex__ __contains__ __del__ __delattr__ __delete__ __delitem__ __dir__ __divmod__ __enter__ __eq__ __exit__ __float__ __floor__ __floordiv__ __format__ __ge__ __get__ __getattr__ __getattribute__ __getitem__ __getnewargs__ __getnewargs_ex__ __getstate__ __gt__ __hash__ __iadd__ __iand__ __ifloordiv__ __ilshift__ __imatmul__ __imod__ __imul__ __index__ __init__ __init_subclass__ __int__ __invert__ __ior__ __ipow__ __irshift__ __isub__ __iter__ __itruediv__ __ixor__ __le__ __len__ __length_hint__ __lshift__ __lt__ __matmul__ __missing__ __mod__ __mul__ __ne__ __neg__ __new__ __or__ __pos__ __pow__ __radd__ __rand__ __rdivmod__ __reduce__ __reduce_ex__ __repr__ __reversed__ __rfloordiv__ __rlshift__ __rmatmul__ __rmod__ __rmul__ __ror__ __round__ __rpow__ __rrshift__ __rshift__ __rsub__ __rtruediv__ __rxor__ __set__ __set_name__ __setattr__ __setitem__ __setstate__ __str__ __sub__ __truediv__ __trunc__ __xor__|__dict__ __match_args__ __slots__
operator|||__abs__ __add__ __and__ __call__ __concat__ __contains__ __delitem__ __eq__ __floordiv__ __ge__ __getitem__ __gt__ __iadd__ __iand__ __iconcat__ __ifloordiv__ __ilshift__ __imatmul__ __imod__ __imul__ __index__ __inv__ __invert__ __ior__ __ipow__ __irshift__ __isub__ __itruediv__ __ixor__ __le__ __lshift__ __lt__ __matmul__ __mod__ __mul__ __ne__ __neg__ __not__ __or__ __pos__ __pow__ __rshift__ __setitem__ __sub__ __truediv__ __xor__ abs add and_ call concat contains countOf delitem eq floordiv ge getitem gt iadd iand iconcat ifloordiv ilshift imatmul imod imul index indexOf inv invert ior ipow irshift is_ is_not isub itruediv ixor le length_hint lshift lt matmul mod mul ne neg not_ or_ pos pow rshift setitem sub truediv truth xor||||attrgetter is_none is_not_none itemgetter methodcaller
optparse||OptionGroup OptionParser|||||Option
optparse.Option|||||ACTIONS ALWAYS_TYPED_ACTIONS STORE_ACTIONS TYPED_ACTIONS TYPES TYPE_CHECKER action callback callback_args callback_kwargs choices const default dest help metavar nargs type
optparse.OptionParser||||add_option disable_interspersed_args enable_interspersed_args get_option get_option_group get_usage get_version has_option print_usage print_version remove_option set_defaults set_usage
os|path|DirEntry PathLike error sched_param stat_result terminal_size|WCOREDUMP WEXITSTATUS WIFCONTINUED WIFEXITED WIFSIGNALED WIFSTOPPED WSTOPSIG WTERMSIG _exit abort access add_dll_directory chdir chflags chmod chown chroot close closerange confstr copy_file_range cpu_count ctermid device_encoding dup dup2 eventfd eventfd_read eventfd_write execl execle execlp execlpe execv execve execvp execvpe fchdir fchmod fchown fdatasync fdopen fork forkpty fpathconf fsdecode fsencode fspath fstat fstatvfs fsync ftruncate fwalk get_blocking get_exec_path get_handle_inheritable get_inheritable get_terminal_size getcwd getcwdb getegid getenv getenvb geteuid getgid getgrouplist getgroups getloadavg getlogin getpgid getpgrp getpid getppid getpriority getrandom getresgid getresuid getsid getuid getxattr initgroups isatty kill killpg lchflags lchmod lchown link listdir listxattr lockf login_tty lseek lstat major makedev makedirs memfd_create minor mkdir mkfifo mknod nice open openpty pathconf pidfd_open pipe pipe2 plock popen posix_fadvise posix_fallocate posix_spawn posix_spawnp pread preadv putenv pwrite pwritev read readlink readv register_at_fork remove removedirs removexattr rename renames replace rmdir scandir sched_get_priority_max sched_get_priority_min sched_getaffinity sched_getparam sched_getscheduler sched_rr_get_interval sched_setaffinity sched_setparam sched_setscheduler sched_yield sendfile set_blocking set_handle_inheritable set_inheritable setegid seteuid setgid setgroups setpgid setpgrp setpriority setregid setresgid setresuid setreuid setsid setuid setxattr spawnl spawnle spawnlp spawnlpe spawnv spawnve spawnvp spawnvpe splice startfile stat statvfs strerror symlink sync sysconf system tcgetpgrp tcsetpgrp times truncate ttyname umask uname unlink unsetenv urandom utime wait wait3 wait4 waitid waitpid waitstatus_to_exitcode walk write writev|||CLD_CONTINUED CLD_DUMPED CLD_EXITED CLD_KILLED CLD_STOPPED CLD_TRAPPED EFD_CLOEXEC EFD_NONBLOCK EFD_SEMAPHORE EX_CANTCREAT EX_CONFIG EX_DATAERR EX_IOERR EX_NOHOST EX_NOINPUT EX_NOPERM EX_NOTFOUND EX_NOUSER EX_OK EX_OSERR EX_OSFILE EX_PROTOCOL EX_SOFTWARE EX_TEMPFAIL EX_UNAVAILABLE EX_USAGE F_LOCK F_OK F_TEST F_TLOCK F_ULOCK GRND_NONBLOCK GRND_RANDOM MFD_ALLOW_SEALING MFD_CLOEXEC MFD_HUGETLB MFD_HUGE_16GB MFD_HUGE_16MB MFD_HUGE_1GB MFD_HUGE_1MB MFD_HUGE_256MB MFD_HUGE_2GB MFD_HUGE_2MB MFD_HUGE_32MB MFD_HUGE_512KB MFD_HUGE_512MB MFD_HUGE_64KB MFD_HUGE_8MB MFD_HUGE_MASK MFD_HUGE_SHIFT O_APPEND O_ASYNC O_BINARY O_CLOEXEC O_CREAT O_DIRECT O_DIRECTORY O_DSYNC O_EVTONLY O_EXCL O_EXLOCK O_FSYNC O_NDELAY O_NOATIME O_NOCTTY O_NOFOLLOW O_NOFOLLOW_ANY O_NOINHERIT O_NONBLOCK O_PATH O_RANDOM O_RDONLY O_RDWR O_RSYNC O_SEQUENTIAL O_SHLOCK O_SHORT_LIVED O_SYMLINK O_SYNC O_TEMPORARY O_TEXT O_TMPFILE O_TRUNC O_WRONLY POSIX_FADV_DONTNEED POSIX_FADV_NOREUSE POSIX_FADV_NORMAL POSIX_FADV_RANDOM POSIX_FADV_SEQUENTIAL POSIX_FADV_WILLNEED POSIX_SPAWN_CLOSE POSIX_SPAWN_DUP2 POSIX_SPAWN_OPEN PRIO_PGRP PRIO_PROCESS PRIO_USER P_ALL P_DETACH P_NOWAIT P_NOWAITO P_OVERLAY P_PGID P_PID P_PIDFD P_WAIT RTLD_DEEPBIND RTLD_GLOBAL RTLD_LAZY RTLD_LOCAL RTLD_NODELETE RTLD_NOLOAD RTLD_NOW RWF_APPEND RWF_DSYNC RWF_HIPRI RWF_NOWAIT RWF_SYNC R_OK SCHED_BATCH SCHED_FIFO SCHED_IDLE SCHED_OTHER SCHED_RESET_ON_FORK SCHED_RR SCHED_SPORADIC SEEK_CUR SEEK_END SEEK_SET SF_MNOWAIT SF_NOCACHE SF_NODISKIO SF_SYNC SPLICE_F_MORE SPLICE_F_MOVE SPLICE_F_NONBLOCK WCONTINUED WEXITED WNOHANG WNOWAIT WSTOPPED WUNTRACED W_OK XATTR_CREATE XATTR_REPLACE XATTR_SIZE_MAX X_OK altsep confstr_names curdir defpath devnull environ environb extsep linesep name pardir pathconf_names pathsep sep supports_bytes_environ supports_dir_fd supports_effective_ids supports_fd supports_follow_symlinks sysconf_names|AT_NO_AUTOMOUNT AT_STATX_DONT_SYNC AT_STATX_FORCE_SYNC AT_STATX_SYNC_AS_STAT CLONE_FILES CLONE_FS CLONE_NEWCGROUP CLONE_NEWIPC CLONE_NEWNET CLONE_NEWNS CLONE_NEWPID CLONE_NEWTIME CLONE_NEWUSER CLONE_NEWUTS CLONE_SIGHAND CLONE_SYSVSEM CLONE_THREAD CLONE_VM NODEV O_EXEC O_SEARCH PIDFD_NONBLOCK POSIX_SPAWN_CLOSEFROM PRIO_DARWIN_BG PRIO_DARWIN_NONUI PRIO_DARWIN_PROCESS PRIO_DARWIN_THREAD SCHED_DEADLINE SCHED_NORMAL STATX_ATIME STATX_BASIC_STATS STATX_BLOCKS STATX_BTIME STATX_CTIME STATX_DIOALIGN STATX_GID STATX_INO STATX_MNT_ID STATX_MNT_ID_UNIQUE STATX_MODE STATX_MTIME STATX_NLINK STATX_SIZE STATX_TYPE STATX_UID TFD_CLOEXEC TFD_NONBLOCK TFD_TIMER_ABSTIME TFD_TIMER_CANCEL_ON_SET grantpt listdrives listmounts listvolumes posix_openpt process_cpu_count ptsname readinto reload_environ setns statx statx_result timerfd_create timerfd_gettime timerfd_gettime_ns timerfd_settime timerfd_settime_ns unlockpt unshare
os.DirEntry||||inode is_dir is_file is_symlink stat|name path||is_junction
os.PathLike||||__fspath__
os.path|||abspath basename commonpath commonprefix dirname exists expanduser expandvars getatime getctime getmtime getsize isabs isdir isfile islink ismount join lexists normcase normpath realpath relpath samefile sameopenfile samestat split splitdrive splitext|||supports_unicode_filenames|ALL_BUT_LAST isdevdrive isjunction isreserved splitroot
os.scandir||||close
os.sched_param|||||sched_priority
os.stat_result|||||st_atime st_atime_ns st_birthtime st_blksize st_blocks st_creator st_ctime st_ctime_ns st_dev st_file_attributes st_flags st_fstype st_gen st_gid st_ino st_mode st_mtime st_mtime_ns st_nlink st_rdev st_reparse_tag st_rsize st_size st_type st_uid||st_birthtime_ns
os.statx_result|||||||stx_atime stx_atime_ns stx_attributes stx_attributes_mask stx_blksize stx_blocks stx_btime stx_btime_ns stx_ctime stx_ctime_ns stx_dev stx_dev_major stx_dev_minor stx_dio_mem_align stx_dio_offset_align stx_gid stx_ino stx_mask stx_mnt_id stx_mode stx_mtime stx_mtime_ns stx_nlink stx_rdev stx_rdev_major stx_rdev_minor stx_size stx_uid
os.terminal_size|||||columns lines
ossaudiodev||OSSAudioError|open openmixer||||oss_audio_device oss_mixer_device
ossaudiodev.oss_audio_device||||bufsize channels close fileno getfmts nonblock obufcount obuffree post read reset setfmt setparameters speed sync write writeall|closed mode name
ossaudiodev.oss_mixer_device||||close controls fileno get get_recsrc reccontrols set set_recsrc stereocontrols
pathlib|types|Path PosixPath PurePath PurePosixPath PureWindowsPath WindowsPath|||||UnsupportedOperation
pathlib.Path||||absolute chmod cwd exists expanduser glob group hardlink_to home is_block_device is_char_device is_dir is_fifo is_file is_mount is_socket is_symlink iterdir lchmod link_to lstat mkdir open owner read_bytes read_text readlink rename replace resolve rglob rmdir samefile stat symlink_to touch unlink write_bytes write_text|||copy copy_into from_uri info is_junction move move_into walk
pathlib.PurePath||||as_posix as_uri is_absolute is_relative_to is_reserved joinpath match relative_to with_name with_stem with_suffix|anchor drive name parent parents parts root stem suffix suffixes||full_match parser with_segments
pathlib.types|||||||PathInfo
pathlib.types.PathInfo|||||||exists is_dir is_file is_symlink
pdb||Pdb|pm post_mortem run runcall runeval set_trace||||get_default_backend set_default_backend set_trace_async
pdb.Pdb||||run runcall runeval set_trace|||MAX_CHAINED_EXCEPTION_DEPTH colorize complete_multiline_names completedefault completenames do_exceptions mode rlcompleter set_convenience_variable set_trace_async user_opcode
pickle||PickleBuffer PickleError Pickler PicklingError Unpickler UnpicklingError|dump dumps load loads|||DEFAULT_PROTOCOL HIGHEST_PROTOCOL
pickle.PickleBuffer||||raw release
pickle.Pickler||||dump persistent_id reducer_override|dispatch_table fast
pickle.Unpickler||||find_class load persistent_load
pickletools|||dis genops optimize
pipes||Template
pipes.Template||||append clone copy debug open prepend reset
pkgutil||ImpImporter ImpLoader ModuleInfo|extend_path find_loader get_data get_importer get_loader iter_importers iter_modules resolve_name walk_packages
platform|||architecture freedesktop_os_release java_ver libc_ver mac_ver machine node platform processor python_branch python_build python_compiler python_implementation python_revision python_version python_version_tuple release system system_alias uname version win32_edition win32_is_iot win32_ver||||AndroidVer IOSVersionInfo android_ver invalidate_caches ios_ver
platform.AndroidVer|||||||api_level device is_emulator manufacturer model release
platform.IOSVersionInfo|||||||is_simulator model release system
plistlib||UID|dump dumps load loads|||FMT_BINARY FMT_XML
poplib||POP3 POP3_SSL error_proto
poplib.POP3||||apop capa dele getwelcome list noop pass_ quit retr rpop rset set_debuglevel stat stls top uidl user utf8
posix||||||environ|AT_NO_AUTOMOUNT AT_STATX_DONT_SYNC AT_STATX_FORCE_SYNC AT_STATX_SYNC_AS_STAT CLONE_FILES CLONE_FS CLONE_NEWCGROUP CLONE_NEWIPC CLONE_NEWNET CLONE_NEWNS CLONE_NEWPID CLONE_NEWTIME CLONE_NEWUSER CLONE_NEWUTS CLONE_SIGHAND CLONE_SYSVSEM CLONE_THREAD CLONE_VM NODEV O_EXEC O_SEARCH PIDFD_NONBLOCK POSIX_SPAWN_CLOSEFROM PRIO_DARWIN_BG PRIO_DARWIN_NONUI PRIO_DARWIN_PROCESS PRIO_DARWIN_THREAD SCHED_DEADLINE SCHED_NORMAL STATX_ATIME STATX_BASIC_STATS STATX_BLOCKS STATX_BTIME STATX_CTIME STATX_DIOALIGN STATX_GID STATX_INO STATX_MNT_ID STATX_MNT_ID_UNIQUE STATX_MODE STATX_MTIME STATX_NLINK STATX_SIZE STATX_TYPE STATX_UID TFD_CLOEXEC TFD_NONBLOCK TFD_TIMER_ABSTIME TFD_TIMER_CANCEL_ON_SET grantpt posix_openpt ptsname readinto setns statx statx_result timerfd_create timerfd_gettime timerfd_gettime_ns timerfd_settime timerfd_settime_ns unlockpt unshare
posix.statx_result|||||||stx_atime stx_atime_ns stx_attributes stx_attributes_mask stx_blksize stx_blocks stx_btime stx_btime_ns stx_ctime stx_ctime_ns stx_dev stx_dev_major stx_dev_minor stx_dio_mem_align stx_dio_offset_align stx_gid stx_ino stx_mask stx_mnt_id stx_mode stx_mtime stx_mtime_ns stx_nlink stx_rdev stx_rdev_major stx_rdev_minor stx_size stx_uid
pprint||PrettyPrinter|isreadable isrecursive pformat pp pprint saferepr
pprint.PrettyPrinter||||format isreadable isrecursive pformat pprint
profile||Profile|run runctx
profile.Profile||||create_stats disable dump_stats enable print_stats run runcall runctx
profiling|sampling tracing
profiling.sampling|collector gecko_collector heatmap_collector jsonl_collector pstats_collector stack_collector string_table||||||CollapsedStackCollector Collector GeckoCollector HeatmapCollector JsonlCollector PstatsCollector StringTable
profiling.sampling.CollapsedStackCollector|||||||export process_frames
profiling.sampling.Collector|||||||aggregating collect collect_failed_sample export
profiling.sampling.GeckoCollector|||||||aggregating collect exception_start export exported gc_start_per_thread gil_wait_start global_string_map global_strings has_gil_start initialized_threads interval last_sample_time libs native_code_start no_exception_start no_gil_start off_cpu_start on_cpu_start opcode_state opcodes_enabled python_code_start sample_count sample_interval_usec skip_idle spill_dir start_time threads
profiling.sampling.HeatmapCollector|||||||FILE_INDEX_FORMAT collect export process_frames set_stats
profiling.sampling.JsonlCollector|||||||collect export process_frames
profiling.sampling.PstatsCollector|||||||collect create_stats export print_stats
profiling.sampling.StringTable|||||||get_string get_strings intern
profiling.sampling.collector|||||||Collector extract_lineno filter_internal_frames iter_async_frames normalize_location
profiling.sampling.collector.Collector|||||||aggregating collect collect_failed_sample export
profiling.sampling.gecko_collector|||||||CATEGORY_CODE_TYPE CATEGORY_CPU CATEGORY_EXCEPTION CATEGORY_GC CATEGORY_GIL CATEGORY_NATIVE CATEGORY_OPCODES CATEGORY_OTHER CATEGORY_PYTHON DEFAULT_SPILL_BUFFER_BYTES DEFAULT_SUBCATEGORY FRAME_ADDRESS_NONE FRAME_INLINE_DEPTH_ROOT GECKO_CATEGORIES GECKO_FORMAT_VERSION GECKO_PREPROCESSED_VERSION GeckoCollector GeckoThreadSpill PROCESS_TYPE_MAIN RESOURCE_TYPE_LIBRARY STACKWALK_DISABLED SpillColumn THREAD_STATUS_GIL_REQUESTED THREAD_STATUS_HAS_EXCEPTION THREAD_STATUS_HAS_GIL THREAD_STATUS_MAIN_THREAD THREAD_STATUS_ON_CPU THREAD_STATUS_UNKNOWN
profiling.sampling.gecko_collector.GeckoCollector|||||||aggregating collect exception_start export exported gc_start_per_thread gil_wait_start global_string_map global_strings has_gil_start initialized_threads interval last_sample_time libs native_code_start no_exception_start no_gil_start off_cpu_start on_cpu_start opcode_state opcodes_enabled python_code_start sample_count sample_interval_usec skip_idle spill_dir start_time threads
profiling.sampling.gecko_collector.GeckoThreadSpill|||||||append_marker append_sample marker_count prepare_read sample_count
profiling.sampling.gecko_collector.SpillColumn|||||||append buffer flush iter_tokens path
profiling.sampling.heatmap_collector|||||||HeatmapCollector
profiling.sampling.heatmap_collector.HeatmapCollector|||||||FILE_INDEX_FORMAT collect export process_frames set_stats
profiling.sampling.jsonl_collector|||||||JsonlCollector
profiling.sampling.jsonl_collector.JsonlCollector|||||||collect export process_frames
profiling.sampling.pstats_collector|||||||PstatsCollector
profiling.sampling.pstats_collector.PstatsCollector|||||||collect create_stats export print_stats
profiling.sampling.stack_collector|||||||CollapsedStackCollector DiffFlamegraphCollector FlamegraphCollector StackTraceCollector
profiling.sampling.stack_collector.CollapsedStackCollector|||||||export process_frames
profiling.sampling.stack_collector.FlamegraphCollector|||||||collect export process_frames set_stats
profiling.sampling.stack_collector.StackTraceCollector|||||||collect process_frames
profiling.sampling.string_table|||||||StringTable
profiling.sampling.string_table.StringTable|||||||get_string get_strings intern
profiling.tracing|||||||Profile label run runctx
profiling.tracing.Profile|||||||create_stats dump_stats print_stats run runcall runctx snapshot_stats stats
pstats||Stats
pstats.Stats||||add dump_stats get_stats_profile print_callees print_callers print_stats reverse_order sort_stats strip_dirs|||print_call_subheading
pty|||fork openpty spawn
pwd|||getpwall getpwnam getpwuid
py_compile||PyCompileError PycInvalidationMode|compile
py_compile.PycInvalidationMode|||||CHECKED_HASH TIMESTAMP UNCHECKED_HASH
pyclbr|||readmodule readmodule_ex||||Class Function
pyclbr.Class|||||children file lineno methods module name parent super
pyclbr.Function|||||children file is_async lineno module name parent
pydoc|||||||get_pager pipe_pager plain_pager tempfile_pager tty_pager
queue||Empty Full LifoQueue PriorityQueue Queue SimpleQueue|||||ShutDown
queue.Queue||||empty full get get_nowait join put put_nowait qsize task_done|||is_shutdown shutdown
queue.SimpleQueue||||empty get get_nowait put put_nowait qsize
quopri|||decode decodestring encode encodestring
random||Random SystemRandom|betavariate choice choices expovariate gammavariate gauss getrandbits getstate lognormvariate normalvariate paretovariate randbytes randint random randrange sample seed setstate shuffle triangular uniform vonmisesvariate weibullvariate||||binomialvariate
random.Random|||||||binomialvariate
range|||||start step stop
re||RegexFlag error|compile escape findall finditer fullmatch match purge search split sub subn|||A ASCII DEBUG DOTALL I IGNORECASE L LOCALE M MULTILINE NOFLAG S VERBOSE X|Match Pattern PatternError prefixmatch
re.Match||||__getitem__ end expand group groupdict groups span start|endpos lastgroup lastindex pos re string
re.Pattern||||findall finditer fullmatch match search split sub subn|flags groupindex groups pattern||prefixmatch
re.error|||||colno lineno msg pattern pos
readline|||add_history append_history_file clear_history get_begidx get_completer get_completer_delims get_completion_type get_current_history_length get_endidx get_history_item get_history_length get_line_buffer insert_text parse_and_bind read_history_file read_init_file redisplay remove_history_item replace_history_item set_auto_history set_completer set_completer_delims set_completion_display_matches_hook set_history_length set_pre_input_hook set_startup_hook write_history_file||||backend
reprlib||Repr|recursive_repr repr|||aRepr
reprlib.Repr||||repr repr1|fillvalue maxarray maxdeque maxdict maxfrozenset maxlevel maxlist maxlong maxother maxset maxstring maxtuple||indent
resource||error|getpagesize getrlimit getrusage prlimit setrlimit|||RLIMIT_AS RLIMIT_CORE RLIMIT_CPU RLIMIT_DATA RLIMIT_FSIZE RLIMIT_KQUEUES RLIMIT_MEMLOCK RLIMIT_MSGQUEUE RLIMIT_NICE RLIMIT_NOFILE RLIMIT_NPROC RLIMIT_NPTS RLIMIT_OFILE RLIMIT_RSS RLIMIT_RTPRIO RLIMIT_RTTIME RLIMIT_SBSIZE RLIMIT_SIGPENDING RLIMIT_STACK RLIMIT_SWAP RLIMIT_VMEM RLIM_INFINITY RUSAGE_BOTH RUSAGE_CHILDREN RUSAGE_SELF RUSAGE_THREAD|RLIMIT_NTHR RLIMIT_PIPEBUF RLIMIT_THREADS RLIMIT_UMTXP RLIM_SAVED_CUR RLIM_SAVED_MAX
rlcompleter|||||||Completer
rlcompleter.Completer||||complete
runpy|||run_module run_path
sched||scheduler
sched.scheduler||||cancel empty enter enterabs run|queue
secrets||SystemRandom|choice compare_digest randbelow randbits token_bytes token_hex token_urlsafe
select||error|select||||EPOLLWAKEUP PIPE_BUF devpoll epoll kevent kqueue poll
select.devpoll||||close fileno modify poll register unregister|closed
select.epoll||||close fileno fromfd modify poll register unregister|closed
select.kevent|||||data fflags filter flags ident udata
select.kqueue||||close control fileno fromfd|closed
select.poll||||modify poll register unregister
selectors||BaseSelector DefaultSelector DevpollSelector EpollSelector KqueueSelector PollSelector SelectSelector SelectorKey
selectors.BaseSelector||||close get_key get_map modify register select unregister
selectors.DevpollSelector||||fileno
selectors.EpollSelector||||fileno
selectors.KqueueSelector||||fileno
selectors.SelectorKey|||||data events fd fileobj
shelve||BsdDbShelf DbfilenameShelf Shelf|open||||ShelveError
shelve.Shelf||||close sync|||reorganize
shlex||shlex|join quote split
shlex.shlex||||error_leader get_token pop_source push_source push_token read_token sourcehook|commenters debug eof escape escapedquotes infile instream lineno punctuation_chars quotes source token whitespace whitespace_split wordchars
shutil||Error SameFileError|chown copy copy2 copyfile copyfileobj copymode copystat copytree disk_usage get_archive_formats get_terminal_size get_unpack_formats ignore_patterns make_archive move register_archive_format register_unpack_format rmtree unpack_archive unregister_archive_format unregister_unpack_format which
shutil.rmtree|||||avoids_symlink_attacks
signal||Handlers ItimerError Sigmasks Signals|alarm getitimer getsignal pause pidfd_send_signal pthread_kill pthread_sigmask raise_signal set_wakeup_fd setitimer siginterrupt signal sigpending sigtimedwait sigwait sigwaitinfo strsignal valid_signals|||CTRL_BREAK_EVENT CTRL_C_EVENT ITIMER_PROF ITIMER_REAL ITIMER_VIRTUAL NSIG SIGABRT SIGALRM SIGBREAK SIGBUS SIGCHLD SIGCLD SIGCONT SIGFPE SIGHUP SIGILL SIGINT SIGKILL SIGPIPE SIGSEGV SIGSTKFLT SIGTERM SIGUSR1 SIGUSR2 SIGWINCH SIG_BLOCK SIG_DFL SIG_IGN SIG_SETMASK SIG_UNBLOCK
site|||addsitedir getsitepackages getuserbase getusersitepackages main|||ENABLE_USER_SITE PREFIXES USER_BASE USER_SITE|StartupState gethistoryfile register_readline
site.StartupState|||||||addsitedir addsitepackages addusersitepackages process
slice||||indices
smtpd||DebuggingServer PureProxy SMTPChannel SMTPServer
smtpd.SMTPChannel|||||addr conn fqdn mailfrom peer rcpttos received_data received_lines seen_greeting smtp_server smtp_state
smtpd.SMTPServer||||process_message|channel_class
smtplib||LMTP SMTP SMTPAuthenticationError SMTPConnectError SMTPDataError SMTPException SMTPHeloError SMTPNotSupportedError SMTPRecipientsRefused SMTPResponseException SMTPSenderRefused SMTPServerDisconnected SMTP_SSL
smtplib.SMTP||||auth connect docmd ehlo ehlo_or_helo_if_needed has_extn helo login quit send_message sendmail set_debuglevel starttls verify
sndhdr|||what whathdr|||tests
socket||error gaierror herror socket timeout|CMSG_LEN CMSG_SPACE close create_connection create_server fromfd fromshare getaddrinfo getdefaulttimeout getfqdn gethostbyaddr gethostbyname gethostbyname_ex gethostname getnameinfo getprotobyname getservbyname getservbyport has_dualstack_ipv6 htonl htons if_indextoname if_nameindex if_nametoindex inet_aton inet_ntoa inet_ntop inet_pton ntohl ntohs recv_fds send_fds setdefaulttimeout sethostname socketpair|||AF_ALG AF_CAN AF_INET AF_INET6 AF_LINK AF_PACKET AF_QIPCRTR AF_RDS AF_UNIX AF_VSOCK BDADDR_ANY BDADDR_LOCAL CAN_BCM CAN_ISOTP CAN_J1939 CAN_RAW_FD_FRAMES CAN_RAW_JOIN_FILTERS HCI_DATA_DIR HCI_FILTER HCI_TIME_STAMP IOCTL_VM_SOCKETS_GET_LOCAL_CID LOCAL_CREDS LOCAL_CREDS_PERSISTENT PF_CAN PF_PACKET PF_RDS SCM_CREDS2 SIO_KEEPALIVE_VALS SIO_LOOPBACK_FAST_PATH SIO_RCVALL SOCK_CLOEXEC SOCK_DGRAM SOCK_NONBLOCK SOCK_RAW SOCK_RDM SOCK_SEQPACKET SOCK_STREAM SOL_ALG SOL_RDS SOMAXCONN SO_INCOMING_CPU SocketType has_ipv6|AF_DIVERT AF_HYPERV BDADDR_BREDR BDADDR_LE_PUBLIC BDADDR_LE_RANDOM BT_CHANNEL_POLICY BT_CHANNEL_POLICY_BREDR_ONLY BT_CHANNEL_POLICY_BREDR_PREFERRED BT_CODEC BT_DEFER_SETUP BT_FLUSHABLE BT_FLUSHABLE_OFF BT_FLUSHABLE_ON BT_ISO_QOS BT_MODE BT_MODE_BASIC BT_MODE_ERTM BT_MODE_EXT_FLOWCTL BT_MODE_LE_FLOWCTL BT_MODE_STREAMING BT_PHY BT_PHY_BR_1M_1SLOT BT_PHY_BR_1M_3SLOT BT_PHY_BR_1M_5SLOT BT_PHY_EDR_2M_1SLOT BT_PHY_EDR_2M_3SLOT BT_PHY_EDR_2M_5SLOT BT_PHY_EDR_3M_1SLOT BT_PHY_EDR_3M_3SLOT BT_PHY_EDR_3M_5SLOT BT_PHY_LE_1M_RX BT_PHY_LE_1M_TX BT_PHY_LE_2M_RX BT_PHY_LE_2M_TX BT_PHY_LE_CODED_RX BT_PHY_LE_CODED_TX BT_PKT_STATUS BT_POWER BT_POWER_FORCE_ACTIVE_OFF BT_POWER_FORCE_ACTIVE_ON BT_RCVMTU BT_SECURITY BT_SECURITY_FIPS BT_SECURITY_HIGH BT_SECURITY_LOW BT_SECURITY_MEDIUM BT_SECURITY_SDP BT_SNDMTU BT_VOICE BT_VOICE_CVSD_16BIT BT_VOICE_TRANSPARENT BT_VOICE_TRANSPARENT_16BIT CAN_ISOTP_CHK_PAD_DATA CAN_ISOTP_CHK_PAD_LEN CAN_ISOTP_DEFAULT_EXT_ADDRESS CAN_ISOTP_DEFAULT_FLAGS CAN_ISOTP_DEFAULT_FRAME_TXTIME CAN_ISOTP_DEFAULT_LL_MTU CAN_ISOTP_DEFAULT_LL_TX_DL CAN_ISOTP_DEFAULT_LL_TX_FLAGS CAN_ISOTP_DEFAULT_PAD_CONTENT CAN_ISOTP_DEFAULT_RECV_BS CAN_ISOTP_DEFAULT_RECV_STMIN CAN_ISOTP_DEFAULT_RECV_WFTMAX CAN_ISOTP_EXTEND_ADDR CAN_ISOTP_FORCE_RXSTMIN CAN_ISOTP_FORCE_TXSTMIN CAN_ISOTP_HALF_DUPLEX CAN_ISOTP_LISTEN_MODE CAN_ISOTP_LL_OPTS CAN_ISOTP_OPTS CAN_ISOTP_RECV_FC CAN_ISOTP_RX_EXT_ADDR CAN_ISOTP_RX_PADDING CAN_ISOTP_RX_STMIN CAN_ISOTP_SF_BROADCAST CAN_ISOTP_TX_PADDING CAN_ISOTP_TX_STMIN CAN_ISOTP_WAIT_TX_DONE ETHERTYPE_ARP ETHERTYPE_IP ETHERTYPE_IPV6 ETHERTYPE_VLAN ETH_P_ALL HCI_CHANNEL_CONTROL HCI_CHANNEL_LOGGING HCI_CHANNEL_MONITOR HCI_CHANNEL_RAW HCI_CHANNEL_USER HCI_DEV_NONE HVSOCKET_ADDRESS_FLAG_PASSTHRU HVSOCKET_CONNECTED_SUSPEND HVSOCKET_CONNECT_TIMEOUT HVSOCKET_CONNECT_TIMEOUT_MAX HV_GUID_BROADCAST HV_GUID_CHILDREN HV_GUID_LOOPBACK HV_GUID_PARENT HV_GUID_WILDCARD HV_GUID_ZERO HV_PROTOCOL_RAW IPV6_HDRINCL IPV6_RECVERR IP_ADD_SOURCE_MEMBERSHIP IP_BLOCK_SOURCE IP_DROP_SOURCE_MEMBERSHIP IP_FREEBIND IP_PKTINFO IP_RECVERR IP_RECVORIGDSTADDR IP_RECVTTL IP_UNBLOCK_SOURCE L2CAP_LM L2CAP_LM_AUTH L2CAP_LM_ENCRYPT L2CAP_LM_MASTER L2CAP_LM_RELIABLE L2CAP_LM_SECURE L2CAP_LM_TRUSTED NI_IDN PF_DIVERT SOL_BLUETOOTH SOL_CAN_ISOTP SOL_L2CAP SOL_RFCOMM SOL_SCO SO_BINDTOIFINDEX SO_BTH_ENCRYPT SO_BTH_MTU SO_BTH_MTU_MAX SO_BTH_MTU_MIN SO_ORIGINAL_DST TCP_CC_INFO TCP_FASTOPEN_CONNECT TCP_FASTOPEN_KEY TCP_FASTOPEN_NO_COOKIE TCP_INQ TCP_MD5SIG TCP_MD5SIG_EXT TCP_QUEUE_SEQ TCP_REPAIR TCP_REPAIR_OPTIONS TCP_REPAIR_QUEUE TCP_REPAIR_WINDOW TCP_SAVED_SYN TCP_SAVE_SYN TCP_THIN_DUPACK TCP_THIN_LINEAR_TIMEOUTS TCP_TIMESTAMP TCP_TX_DELAY TCP_ULP TCP_ZEROCOPY_RECEIVE VMADDR_CID_LOCAL
socket.socket||||accept bind close connect connect_ex detach dup fileno get_inheritable getblocking getpeername getsockname getsockopt gettimeout ioctl listen makefile recv recv_into recvfrom recvfrom_into recvmsg recvmsg_into send sendall sendfile sendmsg sendmsg_afalg sendto set_inheritable setblocking setsockopt settimeout share shutdown|family proto type
socketserver||BaseRequestHandler BaseServer DatagramRequestHandler ForkingMixIn ForkingTCPServer ForkingUDPServer StreamRequestHandler TCPServer ThreadingMixIn ThreadingTCPServer ThreadingUDPServer UDPServer UnixDatagramServer UnixStreamServer|||||ForkingUnixDatagramServer ForkingUnixStreamServer
socketserver.BaseRequestHandler||||finish handle setup
socketserver.BaseServer||||fileno finish_request get_request handle_error handle_request handle_timeout process_request serve_forever server_activate server_bind server_close service_actions shutdown verify_request|RequestHandlerClass address_family allow_reuse_address request_queue_size server_address socket socket_type timeout
spwd|||getspall getspnam
sqlite3||Blob Connection Cursor DataError DatabaseError Error IntegrityError InterfaceError InternalError NotSupportedError OperationalError PrepareProtocol ProgrammingError Row Warning|complete_statement connect enable_callback_tracebacks register_adapter register_converter|||PARSE_COLNAMES PARSE_DECLTYPES SQLITE_DENY SQLITE_IGNORE SQLITE_OK apilevel paramstyle sqlite_version sqlite_version_info threadsafety version version_info|LEGACY_TRANSACTION_CONTROL SQLITE_DBCONFIG_DEFENSIVE SQLITE_DBCONFIG_DQS_DDL SQLITE_DBCONFIG_DQS_DML SQLITE_DBCONFIG_ENABLE_FKEY SQLITE_DBCONFIG_ENABLE_FTS3_TOKENIZER SQLITE_DBCONFIG_ENABLE_LOAD_EXTENSION SQLITE_DBCONFIG_ENABLE_QPSG SQLITE_DBCONFIG_ENABLE_TRIGGER SQLITE_DBCONFIG_ENABLE_VIEW SQLITE_DBCONFIG_LEGACY_ALTER_TABLE SQLITE_DBCONFIG_LEGACY_FILE_FORMAT SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE SQLITE_DBCONFIG_RESET_DATABASE SQLITE_DBCONFIG_TRIGGER_EQP SQLITE_DBCONFIG_TRUSTED_SCHEMA SQLITE_DBCONFIG_WRITABLE_SCHEMA SQLITE_KEYWORDS
sqlite3.Blob||||close read seek tell write
sqlite3.Connection||||backup blobopen close commit create_aggregate create_collation create_function create_window_function cursor deserialize enable_load_extension execute executemany executescript getlimit interrupt iterdump load_extension rollback serialize set_authorizer set_progress_handler set_trace_callback setlimit|in_transaction isolation_level row_factory text_factory total_changes||autocommit getconfig setconfig
sqlite3.Cursor||||close execute executemany executescript fetchall fetchmany fetchone setinputsizes setoutputsize|arraysize connection description lastrowid row_factory rowcount
sqlite3.Error|||||sqlite_errorcode sqlite_errorname
sqlite3.Row||||keys
ssl||AlertDescription CertificateError MemoryBIO Options SSLCertVerificationError SSLContext SSLEOFError SSLError SSLErrorNumber SSLObject SSLSession SSLSocket SSLSyscallError SSLWantReadError SSLWantWriteError SSLZeroReturnError TLSVersion VerifyFlags VerifyMode|DER_cert_to_PEM_cert PEM_cert_to_DER_cert RAND_add RAND_bytes RAND_pseudo_bytes RAND_status cert_time_to_seconds create_default_context enum_certificates enum_crls get_default_verify_paths get_server_certificate match_hostname wrap_socket|||ALERT_DESCRIPTION_HANDSHAKE_FAILURE ALERT_DESCRIPTION_INTERNAL_ERROR CERT_NONE CERT_OPTIONAL CERT_REQUIRED CHANNEL_BINDING_TYPES HAS_ALPN HAS_ECDH HAS_NEVER_CHECK_COMMON_NAME HAS_NPN HAS_SNI HAS_SSLv2 HAS_SSLv3 HAS_TLSv1 HAS_TLSv1_1 HAS_TLSv1_2 HAS_TLSv1_3 OPENSSL_VERSION OPENSSL_VERSION_INFO OPENSSL_VERSION_NUMBER OP_ALL OP_CIPHER_SERVER_PREFERENCE OP_ENABLE_MIDDLEBOX_COMPAT OP_IGNORE_UNEXPECTED_EOF OP_NO_COMPRESSION OP_NO_RENEGOTIATION OP_NO_SSLv2 OP_NO_SSLv3 OP_NO_TICKET OP_NO_TLSv1 OP_NO_TLSv1_1 OP_NO_TLSv1_2 OP_NO_TLSv1_3 OP_SINGLE_DH_USE OP_SINGLE_ECDH_USE PROTOCOL_SSLv2 PROTOCOL_SSLv23 PROTOCOL_SSLv3 PROTOCOL_TLS PROTOCOL_TLS_CLIENT PROTOCOL_TLS_SERVER PROTOCOL_TLSv1 PROTOCOL_TLSv1_1 PROTOCOL_TLSv1_2 VERIFY_ALLOW_PROXY_CERTS VERIFY_CRL_CHECK_CHAIN VERIFY_CRL_CHECK_LEAF VERIFY_DEFAULT VERIFY_X509_PARTIAL_CHAIN VERIFY_X509_STRICT VERIFY_X509_TRUSTED_FIRST|HAS_PHA HAS_PSK HAS_PSK_TLS13 OP_ENABLE_KTLS OP_LEGACY_SERVER_CONNECT Purpose get_sigalgs
ssl.MemoryBIO||||read write write_eof|eof pending
ssl.Options|||||||OP_ENABLE_KTLS OP_LEGACY_SERVER_CONNECT
ssl.Purpose|||||CLIENT_AUTH SERVER_AUTH
ssl.SSLCertVerificationError|||||verify_code verify_message
ssl.SSLContext||||cert_store_stats get_ca_certs get_ciphers load_cert_chain load_default_certs load_dh_params load_verify_locations session_stats set_alpn_protocols set_ciphers set_default_verify_paths set_ecdh_curve set_npn_protocols wrap_bio wrap_socket|check_hostname hostname_checks_common_name keylog_filename maximum_version minimum_version num_tickets options post_handshake_auth protocol security_level set_servername_callback sni_callback sslobject_class sslsocket_class verify_flags verify_mode||get_groups set_ciphersuites set_client_sigalgs set_groups set_server_sigalgs
ssl.SSLError|||||library reason
ssl.SSLObject|||||||client_sigalg get_unverified_chain get_verified_chain group server_sigalg
ssl.SSLSession|||||has_ticket id ticket_lifetime_hint time timeout
ssl.SSLSocket||||cipher compression do_handshake get_channel_binding getpeercert pending read selected_alpn_protocol selected_npn_protocol shared_ciphers unwrap verify_client_post_handshake version write|context server_hostname server_side session session_reused||client_sigalg get_unverified_chain get_verified_chain group server_sigalg
ssl.TLSVersion|||||MAXIMUM_SUPPORTED MINIMUM_SUPPORTED SSLv3 TLSv1 TLSv1_1 TLSv1_2 TLSv1_3
stat|||S_IFMT S_IMODE S_ISBLK S_ISCHR S_ISDIR S_ISDOOR S_ISFIFO S_ISLNK S_ISPORT S_ISREG S_ISSOCK S_ISWHT filemode|||FILE_ATTRIBUTE_ARCHIVE FILE_ATTRIBUTE_COMPRESSED FILE_ATTRIBUTE_DEVICE FILE_ATTRIBUTE_DIRECTORY FILE_ATTRIBUTE_ENCRYPTED FILE_ATTRIBUTE_HIDDEN FILE_ATTRIBUTE_INTEGRITY_STREAM FILE_ATTRIBUTE_NORMAL FILE_ATTRIBUTE_NOT_CONTENT_INDEXED FILE_ATTRIBUTE_NO_SCRUB_DATA FILE_ATTRIBUTE_OFFLINE FILE_ATTRIBUTE_READONLY FILE_ATTRIBUTE_REPARSE_POINT FILE_ATTRIBUTE_SPARSE_FILE FILE_ATTRIBUTE_SYSTEM FILE_ATTRIBUTE_TEMPORARY FILE_ATTRIBUTE_VIRTUAL IO_REPARSE_TAG_APPEXECLINK IO_REPARSE_TAG_MOUNT_POINT IO_REPARSE_TAG_SYMLINK SF_APPEND SF_ARCHIVED SF_IMMUTABLE SF_NOUNLINK SF_SNAPSHOT ST_ATIME ST_CTIME ST_DEV ST_GID ST_INO ST_MODE ST_MTIME ST_NLINK ST_SIZE ST_UID S_ENFMT S_IEXEC S_IFBLK S_IFCHR S_IFDIR S_IFDOOR S_IFIFO S_IFLNK S_IFPORT S_IFREG S_IFSOCK S_IFWHT S_IREAD S_IRGRP S_IROTH S_IRUSR S_IRWXG S_IRWXO S_IRWXU S_ISGID S_ISUID S_ISVTX S_IWGRP S_IWOTH S_IWRITE S_IWUSR S_IXGRP S_IXOTH S_IXUSR UF_APPEND UF_COMPRESSED UF_HIDDEN UF_IMMUTABLE UF_NODUMP UF_NOUNLINK UF_OPAQUE|SF_DATALESS SF_FIRMLINK SF_RESTRICTED SF_SETTABLE SF_SUPPORTED SF_SYNTHETIC STATX_ATTR_APPEND STATX_ATTR_AUTOMOUNT STATX_ATTR_COMPRESSED STATX_ATTR_DAX STATX_ATTR_ENCRYPTED STATX_ATTR_IMMUTABLE STATX_ATTR_MOUNT_ROOT STATX_ATTR_NODUMP STATX_ATTR_VERITY STATX_ATTR_WRITE_ATOMIC UF_DATAVAULT UF_SETTABLE UF_TRACKED
statistics||NormalDist StatisticsError|correlation covariance fmean geometric_mean harmonic_mean linear_regression mean median median_grouped median_high median_low mode multimode pstdev pvariance quantiles stdev variance||||kde kde_random
statistics.NormalDist||||cdf from_samples inv_cdf overlap pdf quantiles samples zscore|mean median mode stdev variance
str||||capitalize casefold center count encode endswith expandtabs find format format_map index isalnum isalpha isascii isdecimal isdigit isidentifier islower isnumeric isprintable isspace istitle isupper join ljust lower lstrip maketrans partition removeprefix removesuffix replace rfind rindex rjust rpartition rsplit rstrip split splitlines startswith strip swapcase title translate upper zfill
string|templatelib|Formatter Template|capwords|||ascii_letters ascii_lowercase ascii_uppercase digits hexdigits octdigits printable punctuation whitespace
string.Formatter||||check_unused_args convert_field format format_field get_field get_value parse vformat
string.Template||||get_identifiers is_valid safe_substitute substitute|template
string.templatelib|||||||Interpolation Template convert
string.templatelib.Interpolation|||||||conversion expression format_spec value
string.templatelib.Template|||||||interpolations strings values
stringprep|||in_table_a1 in_table_b1 in_table_c11 in_table_c11_c12 in_table_c12 in_table_c21 in_table_c21_c22 in_table_c22 in_table_c3 in_table_c4 in_table_c5 in_table_c6 in_table_c7 in_table_c8 in_table_c9 in_table_d1 in_table_d2 map_table_b2 map_table_b3
struct||Struct error|calcsize iter_unpack pack pack_into unpack unpack_from
struct.Struct||||iter_unpack pack pack_into unpack unpack_from|format size
subprocess||CalledProcessError CompletedProcess Popen STARTUPINFO SubprocessError TimeoutExpired|call check_call check_output getoutput getstatusoutput run|||ABOVE_NORMAL_PRIORITY_CLASS BELOW_NORMAL_PRIORITY_CLASS CREATE_BREAKAWAY_FROM_JOB CREATE_DEFAULT_ERROR_MODE CREATE_NEW_CONSOLE CREATE_NEW_PROCESS_GROUP CREATE_NO_WINDOW DETACHED_PROCESS DEVNULL HIGH_PRIORITY_CLASS IDLE_PRIORITY_CLASS NORMAL_PRIORITY_CLASS PIPE REALTIME_PRIORITY_CLASS STARTF_USESHOWWINDOW STARTF_USESTDHANDLES STDOUT STD_ERROR_HANDLE STD_INPUT_HANDLE STD_OUTPUT_HANDLE SW_HIDE
subprocess.CalledProcessError|||||cmd output returncode stderr stdout
subprocess.CompletedProcess||||check_returncode|args returncode stderr stdout
subprocess.Popen||||communicate kill poll send_signal terminate wait|args pid returncode stderr stdin stdout
subprocess.STARTUPINFO|||||dwFlags hStdError hStdInput hStdOutput lpAttributeList wShowWindow
subprocess.TimeoutExpired|||||cmd output stderr stdout timeout
sunau||Error|open|||AUDIO_FILE_ENCODING_ADPCM_G721 AUDIO_FILE_ENCODING_ADPCM_G722 AUDIO_FILE_ENCODING_ADPCM_G723_3 AUDIO_FILE_ENCODING_ADPCM_G723_5 AUDIO_FILE_ENCODING_ALAW_8 AUDIO_FILE_ENCODING_DOUBLE AUDIO_FILE_ENCODING_FLOAT AUDIO_FILE_ENCODING_LINEAR_16 AUDIO_FILE_ENCODING_LINEAR_24 AUDIO_FILE_ENCODING_LINEAR_32 AUDIO_FILE_ENCODING_LINEAR_8 AUDIO_FILE_ENCODING_MULAW_8 AUDIO_FILE_MAGIC|AU_read AU_write
sunau.AU_read||||close getcompname getcomptype getframerate getmark getmarkers getnchannels getnframes getparams getsampwidth readframes rewind setpos tell
sunau.AU_write||||close setcomptype setframerate setnchannels setnframes setparams setsampwidth tell writeframes writeframesraw
symtable||Class Function Symbol SymbolTable|symtable||||SymbolTableType
symtable.Class||||get_methods
symtable.Function||||get_frees get_globals get_locals get_nonlocals get_parameters|||get_cells
symtable.Symbol||||get_name get_namespace get_namespaces is_annotated is_assigned is_declared_global is_free is_global is_imported is_local is_namespace is_nonlocal is_parameter is_referenced|||is_cell is_comp_cell is_comp_iter is_free_class is_type_parameter
symtable.SymbolTable||||get_children get_id get_identifiers get_lineno get_name get_symbols get_type has_children is_nested is_optimized lookup
symtable.SymbolTableType|||||||ANNOTATION CLASS FUNCTION MODULE TYPE_ALIAS TYPE_PARAMETERS TYPE_VARIABLE
sys|||_clear_type_cache _current_exceptions _current_frames _debugmallocstats _enablelegacywindowsfsencoding _getframe addaudithook audit breakpointhook call_tracing displayhook exc_info excepthook exception exit get_asyncgen_hooks get_coroutine_origin_tracking_depth get_int_max_str_digits getallocatedblocks getandroidapilevel getdefaultencoding getdlopenflags getfilesystemencodeerrors getfilesystemencoding getprofile getrecursionlimit getrefcount getsizeof getswitchinterval gettrace getwindowsversion intern is_finalizing set_asyncgen_hooks set_coroutine_origin_tracking_depth set_int_max_str_digits setdlopenflags setprofile setrecursionlimit setswitchinterval settrace unraisablehook|||__breakpointhook__ __displayhook__ __excepthook__ __interactivehook__ __stderr__ __stdin__ __stdout__ __unraisablehook__ _emscripten_info _xoptions abiflags api_version argv base_exec_prefix base_prefix builtin_module_names byteorder copyright dllhandle dont_write_bytecode exec_prefix executable flags float_info float_repr_style hash_info hexversion implementation int_info last_traceback last_type last_value maxsize maxunicode meta_path modules orig_argv path path_hooks path_importer_cache platform platlibdir prefix ps1 ps2 pycache_prefix stderr stdin stdlib_module_names stdout thread_info tracebacklimit version version_info warnoptions winver|abi_info activate_stack_trampoline deactivate_stack_trampoline get_lazy_imports get_lazy_imports_filter getunicodeinternedsize is_remote_debug_enabled is_stack_trampoline_active last_exc lazy_modules monitoring remote_exec set_lazy_imports set_lazy_imports_filter
sysconfig|||_get_preferred_schemes get_config_h_filename get_config_var get_config_vars get_default_scheme get_makefile_filename get_path get_path_names get_paths get_platform get_preferred_scheme get_python_version get_scheme_names is_python_build parse_config_h
syslog|||closelog openlog setlogmask syslog||||LOG_FTP LOG_INSTALL LOG_LAUNCHD LOG_NETINFO LOG_RAS LOG_REMOTEAUTH
tabnanny||NannyNag|check process_tokens|||filename_only verbose
tarfile||CompressionError ExtractError HeaderError ReadError StreamError TarError TarFile TarInfo|is_tarfile open|||DEFAULT_FORMAT ENCODING GNU_FORMAT PAX_FORMAT USTAR_FORMAT
tarfile.TarFile||||add addfile close extract extractall extractfile getmember getmembers getnames gettarinfo list next open|pax_headers||stream zstopen
tarfile.TarInfo||||frombuf fromtarfile isblk ischr isdev isdir isfifo isfile islnk isreg issym tobuf|gid gname linkname mode mtime name pax_headers size type uid uname
telnetlib||Telnet
telnetlib.Telnet||||close expect fileno get_socket interact msg mt_interact open read_all read_eager read_lazy read_sb_data read_some read_until read_very_eager read_very_lazy set_debuglevel set_option_negotiation_callback write
tempfile||SpooledTemporaryFile TemporaryDirectory|NamedTemporaryFile TemporaryFile gettempdir gettempdirb gettempprefix gettempprefixb mkdtemp mkstemp mktemp|||tempdir
termios|||tcdrain tcflow tcflush tcgetattr tcgetwinsize tcsendbreak tcsetattr tcsetwinsize||||ALTWERASE B14400 B28800 B7200 B76800 CCAR_OFLOW CCTS_OFLOW CDSR_OFLOW CDTR_IFLOW CIGNORE CRTS_IFLOW EXTPROC IUTF8 MDMBUF NL2 NL3 NOKERNINFO ONOEOT OXTABS VDSUSP VSTATUS
test|support
test.support|bytecode_helper import_helper os_helper script_helper socket_helper threading_helper warnings_helper|BasicTestRunner Matcher ResourceDenied SaveSignals SuppressCrashReport TestFailed|adjust_int_max_str_digits anticipate_failure args_from_interpreter_flags bigaddrspacetest bigmemtest calcobjsize calcvobjsize captured_stderr captured_stdin captured_stdout catch_unraisable_exception check__all__ check_disallow_instantiation check_free_after_iterating check_impl_detail check_syntax_error checksizeof cpython_only detect_api_mismatch disable_faulthandler disable_gc findfile flush_std_streams gc_collect get_attribute get_original_stdout impl_detail is_resource_enabled load_package_tests match_test missing_compiler_executable no_tracing open_urlresource optim_args_from_interpreter_flags patch print_warning python_is_optimized reap_children record_original_stdout refcount_test requires requires_IEEE_754 requires_bz2 requires_docstrings requires_freebsd_version requires_gzip requires_linux_version requires_lzma requires_mac_version requires_resource requires_zlib run_doctest run_in_subinterp run_unittest run_with_locale run_with_tz set_match_tests set_memlimit setswitchinterval skip_if_broken_multiprocessing_synchronize sortdict swap_attr swap_item system_must_validate_cert wait_process with_pymalloc|||ALWAYS_EQ HAVE_DOCSTRINGS INTERNET_TIMEOUT LARGEST LONG_TIMEOUT LOOPBACK_TIMEOUT MAX_Py_ssize_t MISSING_C_DOCSTRINGS NEVER_EQ PGO PIPE_MAX_SIZE SHORT_TIMEOUT SMALLEST SOCK_MAX_SIZE TEST_DATA_DIR TEST_HOME_DIR TEST_HTTP_URL TEST_SUPPORT_DIR is_android is_jython max_memuse real_max_memuse unix_shell verbose
test.support.BasicTestRunner||||run
test.support.Matcher||||match_value matches
test.support.SaveSignals||||restore save
test.support.bytecode_helper||BytecodeTestCase
test.support.bytecode_helper.BytecodeTestCase||||assertInBytecode assertNotInBytecode get_disassembly_as_string
test.support.import_helper||CleanImport DirsOnSysPath|forget import_fresh_module import_module make_legacy_pyc modules_cleanup modules_setup unload
test.support.os_helper||EnvironmentVarGuard FakePath|can_symlink can_xattr change_cwd create_empty_file fd_count fs_is_case_insensitive make_bad_fd rmdir rmtree skip_unless_symlink skip_unless_xattr temp_cwd temp_dir temp_umask unlink|||FS_NONASCII SAVEDCWD TESTFN TESTFN_NONASCII TESTFN_UNDECODABLE TESTFN_UNENCODABLE TESTFN_UNICODE
test.support.os_helper.EnvironmentVarGuard||||set unset
test.support.script_helper|||assert_python_failure assert_python_ok interpreter_requires_environment kill_python make_pkg make_script make_zip_pkg make_zip_script run_python_until_end spawn_python
test.support.socket_helper|||bind_port bind_unix_socket find_unused_port skip_unless_bind_unix_socket transient_internet|||IPV6_ENABLED
test.support.threading_helper|||catch_threading_exception join_thread reap_threads start_threads threading_cleanup threading_setup wait_threads_exit
test.support.warnings_helper||WarningsRecorder|check_no_resource_warning check_syntax_warning check_warnings
textwrap||TextWrapper|dedent fill indent shorten wrap
textwrap.TextWrapper||||fill wrap|break_long_words break_on_hyphens drop_whitespace expand_tabs fix_sentence_endings initial_indent max_lines placeholder replace_whitespace subsequent_indent tabsize width
threading||Barrier BoundedSemaphore BrokenBarrierError Condition Event Lock RLock Semaphore Thread Timer local|active_count current_thread enumerate excepthook get_ident get_native_id getprofile gettrace main_thread setprofile settrace stack_size|||TIMEOUT_MAX __excepthook__|concurrent_tee serialize_iterator setprofile_all_threads settrace_all_threads synchronized_iterator
threading.Barrier||||abort reset wait|broken n_waiting parties
threading.Condition||||acquire notify notify_all release wait wait_for|||locked
threading.Event||||clear is_set set wait
threading.Lock||||acquire locked release
threading.RLock||||acquire release
threading.Semaphore||||acquire release
threading.Thread||||getName isDaemon is_alive join run setDaemon setName start|daemon ident name native_id
threading.Timer||||cancel
threading.serialize_iterator|||||||close send throw
time||struct_time|asctime clock_getres clock_gettime clock_gettime_ns clock_settime clock_settime_ns ctime get_clock_info gmtime localtime mktime monotonic monotonic_ns perf_counter perf_counter_ns process_time process_time_ns pthread_getcpuclockid sleep strftime strptime thread_time thread_time_ns time time_ns tzset|||CLOCK_BOOTTIME CLOCK_HIGHRES CLOCK_MONOTONIC CLOCK_MONOTONIC_RAW CLOCK_PROCESS_CPUTIME_ID CLOCK_PROF CLOCK_REALTIME CLOCK_TAI CLOCK_THREAD_CPUTIME_ID CLOCK_UPTIME CLOCK_UPTIME_RAW altzone daylight timezone tzname|CLOCK_MONOTONIC_RAW_APPROX CLOCK_UPTIME_RAW_APPROX
timeit||Timer|default_timer repeat timeit
timeit.Timer||||autorange print_exc repeat timeit
tkinter|colorchooser commondialog dnd filedialog font messagebox scrolledtext simpledialog tix ttk|Tk|Tcl|||EXCEPTION READABLE WRITABLE|Widget
tkinter.Tk|||||children master tk
tkinter.Widget|||||||tk
tkinter.Widget.tk||||createfilehandler deletefilehandler
tkinter.colorchooser||Chooser|askcolor
tkinter.commondialog||Dialog
tkinter.commondialog.Dialog||||show
tkinter.dnd||DndHandler|dnd_start
tkinter.dnd.DndHandler||||cancel finish on_motion on_release
tkinter.filedialog||Directory FileDialog LoadFileDialog Open SaveAs SaveFileDialog|askdirectory askopenfile askopenfilename askopenfilenames askopenfiles asksaveasfile asksaveasfilename
tkinter.filedialog.FileDialog||||cancel_command dirs_double_event dirs_select_event files_double_event files_select_event filter_command get_filter get_selection go ok_event quit set_filter set_selection
tkinter.filedialog.LoadFileDialog||||ok_command
tkinter.filedialog.SaveFileDialog||||ok_command
tkinter.font||Font|families names nametofont|||BOLD ITALIC NORMAL ROMAN
tkinter.font.Font||||actual cget config copy measure metrics
tkinter.messagebox||Message|||||askokcancel askquestion askretrycancel askyesno askyesnocancel showerror showinfo showwarning
tkinter.scrolledtext||ScrolledText
tkinter.scrolledtext.ScrolledText|||||frame vbar
tkinter.simpledialog||Dialog|askfloat askinteger askstring
tkinter.simpledialog.Dialog||||body buttonbox
tkinter.tix||Balloon ButtonBox CheckList ComboBox Control DirList DirSelectBox DirSelectDialog DirTree ExFileSelectBox FileEntry FileSelectBox Form HList InputOnly LabelEntry LabelFrame ListNoteBook Meter NoteBook OptionMenu PanedWindow PopupMenu Select StdButtonBox TList Tk Tree tixCommand
tkinter.tix.tixCommand||||tix_addbitmapdir tix_cget tix_configure tix_filedialog tix_getbitmap tix_getimage tix_option_get tix_resetoptions
tkinter.ttk||Combobox Notebook Progressbar Spinbox Style Treeview Widget
tkinter.ttk.Combobox||||current get set
tkinter.ttk.Notebook||||add enable_traversal forget hide identify index insert select tab tabs
tkinter.ttk.Progressbar||||start step stop
tkinter.ttk.Spinbox||||get set
tkinter.ttk.Style||||configure element_create element_names element_options layout lookup map theme_create theme_names theme_settings theme_use
tkinter.ttk.Treeview||||bbox column delete detach exists focus get_children heading identify identify_column identify_element identify_region identify_row index insert item move next parent prev reattach see selection selection_add selection_remove selection_set selection_toggle set set_children tag_bind tag_configure tag_has xview yview
tkinter.ttk.Widget||||identify instate state
token|||ISEOF ISNONTERMINAL ISTERMINAL|||AMPER AMPEREQUAL ASYNC AT ATEQUAL AWAIT CIRCUMFLEX CIRCUMFLEXEQUAL COLON COLONEQUAL COMMA COMMENT DEDENT DOT DOUBLESLASH DOUBLESLASHEQUAL DOUBLESTAR DOUBLESTAREQUAL ELLIPSIS ENCODING ENDMARKER EQEQUAL EQUAL ERRORTOKEN GREATER GREATEREQUAL INDENT LBRACE LEFTSHIFT LEFTSHIFTEQUAL LESS LESSEQUAL LPAR LSQB MINEQUAL MINUS NAME NEWLINE NL NOTEQUAL NT_OFFSET NUMBER N_TOKENS OP PERCENT PERCENTEQUAL PLUS PLUSEQUAL RARROW RBRACE RIGHTSHIFT RIGHTSHIFTEQUAL RPAR RSQB SEMI SLASH SLASHEQUAL SOFT_KEYWORD STAR STAREQUAL STRING TILDE TYPE_COMMENT TYPE_IGNORE VBAR VBAREQUAL tok_name|EXCLAMATION FSTRING_END FSTRING_MIDDLE FSTRING_START TSTRING_END TSTRING_MIDDLE TSTRING_START
tokenize||TokenError|detect_encoding generate_tokens open tokenize untokenize||||EXCLAMATION FSTRING_END FSTRING_MIDDLE FSTRING_START TSTRING_END TSTRING_MIDDLE TSTRING_START
tomllib||TOMLDecodeError|load loads
tomllib.TOMLDecodeError|||||||colno doc lineno msg pos
trace||CoverageResults Trace
trace.CoverageResults||||update write_results
trace.Trace||||results run runctx runfunc
traceback||FrameSummary StackSummary TracebackException|clear_frames extract_stack extract_tb format_exc format_exception format_exception_only format_list format_stack format_tb print_exc print_exception print_last print_stack print_tb walk_stack walk_tb
traceback.StackSummary||||extract format format_frame_summary from_list
traceback.TracebackException||||format format_exception_only from_exception print|__cause__ __context__ __notes__ __suppress_context__ exc_type filename lineno msg offset stack text||exc_type_str
tracemalloc||DomainFilter Filter Frame Snapshot Statistic StatisticDiff Trace Traceback|clear_traces get_object_traceback get_traceback_limit get_traced_memory get_tracemalloc_memory is_tracing reset_peak start stop take_snapshot
tracemalloc.DomainFilter|||||domain inclusive
tracemalloc.Filter|||||all_frames domain filename_pattern inclusive lineno
tracemalloc.Frame|||||filename lineno
tracemalloc.Snapshot||||compare_to dump filter_traces load statistics|traceback_limit traces
tracemalloc.Statistic|||||count size traceback
tracemalloc.StatisticDiff|||||count count_diff size size_diff traceback
tracemalloc.Trace|||||domain size traceback
tracemalloc.Traceback||||format|total_nframe
tty|||setcbreak setraw||||cfmakecbreak cfmakeraw
turtle||RawPen RawTurtle ScrolledCanvas Shape Turtle TurtleScreen Vec2D|addshape back backward begin_fill begin_poly bgcolor bgpic bk bye circle clear clearscreen clearstamp clearstamps clone color colormode degrees delay distance done dot down end_fill end_poly exitonclick fd fillcolor filling forward get_poly get_shapepoly getcanvas getpen getscreen getshapes getturtle goto heading hideturtle home ht isdown isvisible left listen lt mainloop mode numinput onclick ondrag onkey onkeypress onkeyrelease onrelease onscreenclick ontimer pd pen pencolor pendown pensize penup pos position pu radians register_shape reset resetscreen resizemode right rt screensize seth setheading setpos setposition settiltangle setundobuffer setup setworldcoordinates setx sety shape shapesize shapetransform shearfactor showturtle speed st stamp textinput tilt tiltangle title towards tracer turtles turtlesize undo undobufferentries up update width window_height window_width write write_docstringdict xcor ycor||||Screen fill no_animation poly save teleport
turtle.RawTurtle|||||||fill poly
turtle.Shape||||addcomponent
turtle.TurtleScreen|||||||no_animation save
types||CodeType GenericAlias MappingProxyType ModuleType SimpleNamespace TracebackType UnionType|coroutine new_class prepare_class resolve_bases|||BuiltinMethodType LambdaType|AsyncGeneratorType BuiltinFunctionType CapsuleType CellType ClassMethodDescriptorType CoroutineType DynamicClassAttribute EllipsisType FrameLocalsProxyType FrameType FunctionType GeneratorType GetSetDescriptorType LazyImportType MemberDescriptorType MethodDescriptorType MethodType MethodWrapperType NoneType NotImplementedType WrapperDescriptorType get_original_bases
types.AsyncGeneratorType|||||||ag_state ag_suspended
types.CodeType||||replace|||co_branches
types.CoroutineType|||||||cr_state
types.FrameLocalsProxyType|||||||copy pop setdefault update
types.FrameType|||||||f_generator
types.GeneratorType|||||||gi_state
types.LazyImportType|||||||resolve
types.MappingProxyType||||copy get items keys values
types.ModuleType|||||__doc__ __loader__ __name__ __package__ __spec__
typing||AbstractSet AsyncContextManager AsyncGenerator AsyncIterable AsyncIterator Awaitable BinaryIO ByteString ChainMap Collection Container ContextManager Coroutine Counter DefaultDict Deque Dict ForwardRef FrozenSet Generator Generic Hashable IO ItemsView Iterable Iterator KeysView List Mapping MappingView Match MutableMapping MutableSequence MutableSet NamedTuple NewType OrderedDict ParamSpec Pattern Protocol Reversible Sequence Set Sized SupportsAbs SupportsBytes SupportsComplex SupportsFloat SupportsIndex SupportsInt SupportsRound Text TextIO Type TypeVar TypeVarTuple TypedDict ValuesView|assert_never assert_type cast clear_overloads dataclass_transform final get_args get_origin get_overloads get_type_hints is_typeddict no_type_check no_type_check_decorator overload reveal_type runtime_checkable type_check_only|||Annotated AnyStr Callable ClassVar Concatenate Final Literal LiteralString Never NoReturn NotRequired Optional Required Self TYPE_CHECKING Tuple TypeAlias TypeGuard Union Unpack|Any NoDefault NoExtraItems ParamSpecArgs ParamSpecKwargs ReadOnly TypeAliasType TypeForm TypeIs disjoint_base evaluate_forward_ref get_protocol_members is_protocol override
typing.ParamSpec|||||args kwargs||evaluate_default has_default
typing.Pattern|||||||prefixmatch
typing.TypeAliasType|||||||evaluate_value
typing.TypeVar|||||||evaluate_bound evaluate_constraints evaluate_default has_default
typing.TypeVarTuple|||||||evaluate_default has_default
typing.TypedDict|||||__optional_keys__ __required_keys__ __total__
unicodedata|||bidirectional category combining decimal decomposition digit east_asian_width is_normalized lookup mirrored name normalize numeric|||ucd_3_2_0 unidata_version|block extended_pictographic grapheme_cluster_break indic_conjunct_break isxidcontinue isxidstart iter_graphemes
unittest|mock|FunctionTestCase IsolatedAsyncioTestCase SkipTest TestCase TestLoader TestResult TestSuite TextTestResult TextTestRunner|addModuleCleanup doModuleCleanups expectedFailure installHandler main registerResult removeHandler removeResult skip skipIf skipUnless|||defaultTestLoader|enterModuleContext
unittest.IsolatedAsyncioTestCase||||addAsyncCleanup asyncSetUp asyncTearDown enterAsyncContext run|||loop_factory
unittest.TestCase||||addClassCleanup addCleanup addTypeEqualityFunc assertAlmostEqual assertCountEqual assertDictEqual assertEqual assertFalse assertGreater assertGreaterEqual assertIn assertIs assertIsInstance assertIsNone assertIsNot assertIsNotNone assertLess assertLessEqual assertListEqual assertLogs assertMultiLineEqual assertNoLogs assertNotAlmostEqual assertNotEqual assertNotIn assertNotIsInstance assertNotRegex assertRaises assertRaisesRegex assertRegex assertSequenceEqual assertSetEqual assertTrue assertTupleEqual assertWarns assertWarnsRegex countTestCases debug defaultTestResult doClassCleanups doCleanups enterClassContext enterContext fail id run setUp setUpClass shortDescription skipTest subTest tearDown tearDownClass|failureException longMessage maxDiff output records||assertEndsWith assertHasAttr assertIsSubclass assertNotEndsWith assertNotHasAttr assertNotIsSubclass assertNotStartsWith assertStartsWith
unittest.TestLoader||||discover getTestCaseNames loadTestsFromModule loadTestsFromName loadTestsFromNames loadTestsFromTestCase|errors sortTestMethodsUsing suiteClass testMethodPrefix testNamePatterns
unittest.TestResult||||addError addExpectedFailure addFailure addSkip addSubTest addSuccess addUnexpectedSuccess startTest startTestRun stop stopTest stopTestRun wasSuccessful|buffer errors expectedFailures failfast failures shouldStop skipped tb_locals testsRun unexpectedSuccesses||addDuration collectedDurations
unittest.TestSuite||||__iter__ addTest addTests countTestCases debug run
unittest.TextTestResult|||||||durations
unittest.TextTestRunner||||_makeResult run|||durations
unittest.mock||AsyncMock MagicMock Mock NonCallableMagicMock NonCallableMock PropertyMock|call create_autospec mock_open patch seal|||ANY DEFAULT FILTER_DIR sentinel|ThreadingMixin ThreadingMock
unittest.mock.AsyncMock||||assert_any_await assert_awaited assert_awaited_once assert_awaited_once_with assert_awaited_with assert_has_awaits assert_not_awaited reset_mock|await_args await_args_list await_count
unittest.mock.Mock||||__dir__ _get_child_mock assert_any_call assert_called assert_called_once assert_called_once_with assert_called_with assert_has_calls assert_not_called attach_mock configure_mock mock_add_spec reset_mock|__class__ call_args call_args_list call_count called method_calls mock_calls return_value side_effect
unittest.mock.ThreadingMixin|||||||DEFAULT_TIMEOUT reset_mock wait_until_any_call_with wait_until_called
unittest.mock.call||||call_list
unittest.mock.patch|||||||dict multiple object stopall
urllib|error parse request response robotparser
urllib.error||ContentTooShortError HTTPError URLError
urllib.error.HTTPError|||||code headers reason
urllib.error.URLError|||||reason
urllib.parse||DefragResult DefragResultBytes ParseResult ParseResultBytes SplitResult SplitResultBytes|parse_qs parse_qsl quote quote_from_bytes quote_plus unquote unquote_plus unquote_to_bytes unwrap urldefrag urlencode urljoin urlparse urlsplit urlunparse urlunsplit||||urllib
urllib.parse.urllib|||||||parse
urllib.parse.urllib.parse|||||||SplitResult
urllib.parse.urllib.parse.SplitResult||||geturl
urllib.request||AbstractBasicAuthHandler AbstractDigestAuthHandler BaseHandler CacheFTPHandler DataHandler FTPHandler FancyURLopener FileHandler HTTPBasicAuthHandler HTTPCookieProcessor HTTPDefaultErrorHandler HTTPDigestAuthHandler HTTPErrorProcessor HTTPHandler HTTPPasswordMgr HTTPPasswordMgrWithDefaultRealm HTTPPasswordMgrWithPriorAuth HTTPRedirectHandler HTTPSHandler OpenerDirector ProxyBasicAuthHandler ProxyDigestAuthHandler ProxyHandler Request URLopener UnknownHandler|build_opener getproxies install_opener pathname2url url2pathname urlcleanup urlopen urlretrieve
urllib.request.AbstractBasicAuthHandler||||http_error_auth_reqed
urllib.request.AbstractDigestAuthHandler||||http_error_auth_reqed
urllib.request.BaseHandler||||add_parent close default_open http_error_default unknown_open|parent
urllib.request.CacheFTPHandler||||setMaxConns setTimeout
urllib.request.DataHandler||||data_open
urllib.request.FTPHandler||||ftp_open
urllib.request.FancyURLopener||||prompt_user_passwd
urllib.request.FileHandler||||file_open
urllib.request.HTTPBasicAuthHandler||||http_error_401
urllib.request.HTTPCookieProcessor|||||cookiejar
urllib.request.HTTPDigestAuthHandler||||http_error_401
urllib.request.HTTPErrorProcessor||||http_response https_response
urllib.request.HTTPHandler||||http_open
urllib.request.HTTPPasswordMgr||||add_password find_user_password
urllib.request.HTTPPasswordMgrWithPriorAuth||||add_password find_user_password is_authenticated update_authenticated
urllib.request.HTTPRedirectHandler||||http_error_301 http_error_302 http_error_303 http_error_307 http_error_308 redirect_request
urllib.request.HTTPSHandler||||https_open
urllib.request.OpenerDirector||||add_handler error open
urllib.request.ProxyBasicAuthHandler||||http_error_407
urllib.request.ProxyDigestAuthHandler||||http_error_407
urllib.request.Request||||add_header add_unredirected_header get_full_url get_header get_method has_header header_items remove_header set_proxy|data full_url host method origin_req_host selector type unverifiable
urllib.request.URLopener||||open open_unknown retrieve|version
urllib.request.UnknownHandler||||unknown_open
urllib.response||addinfourl
urllib.response.addinfourl||||getstatus geturl info|code headers status url
urllib.robotparser||RobotFileParser
urllib.robotparser.RobotFileParser||||can_fetch crawl_delay modified mtime parse read request_rate set_url site_maps
uu||Error|decode encode
uuid||SafeUUID UUID|getnode uuid1 uuid3 uuid4 uuid5|||NAMESPACE_DNS NAMESPACE_OID NAMESPACE_URL NAMESPACE_X500 RESERVED_FUTURE RESERVED_MICROSOFT RESERVED_NCS RFC_4122|MAX NIL main uuid6 uuid7 uuid8
uuid.SafeUUID|||||safe unknown unsafe
uuid.UUID|||||bytes bytes_le fields hex int is_safe urn variant version
venv||EnvBuilder|create
venv.EnvBuilder||||create create_configuration ensure_directories install_scripts post_setup setup_python setup_scripts upgrade_dependencies|||create_git_ignore_file
warnings||catch_warnings|filterwarnings formatwarning resetwarnings showwarning simplefilter warn warn_explicit||||deprecated
warnings.deprecated|||||||category message stacklevel
wave||Error|open||||WAVE_FORMAT_EXTENSIBLE WAVE_FORMAT_IEEE_FLOAT Wave_read Wave_write
wave.Wave_read||||close getcompname getcomptype getframerate getmark getmarkers getnchannels getnframes getparams getsampwidth readframes rewind setpos tell|||getformat
wave.Wave_write||||close setcomptype setframerate setnchannels setnframes setparams setsampwidth tell writeframes writeframesraw|||getformat setformat
weakref||WeakKeyDictionary WeakMethod WeakSet WeakValueDictionary finalize ref|getweakrefcount getweakrefs proxy|||ProxyTypes|CallableProxyType ProxyType ReferenceType
weakref.WeakKeyDictionary||||keyrefs
weakref.WeakValueDictionary||||valuerefs
weakref.finalize||||__call__ detach peek|alive atexit
weakref.ref|||||__callback__
webbrowser||Error|get open open_new open_new_tab register||||controller name
webbrowser.controller||||open open_new open_new_tab
winreg|||CloseKey ConnectRegistry CreateKey CreateKeyEx DeleteKey DeleteKeyEx DeleteValue DisableReflectionKey EnableReflectionKey EnumKey EnumValue ExpandEnvironmentStrings FlushKey LoadKey OpenKey OpenKeyEx QueryInfoKey QueryReflectionKey QueryValue QueryValueEx SaveKey SetValue SetValueEx|||HKEY_CLASSES_ROOT HKEY_CURRENT_CONFIG HKEY_CURRENT_USER HKEY_DYN_DATA HKEY_LOCAL_MACHINE HKEY_PERFORMANCE_DATA HKEY_USERS KEY_ALL_ACCESS KEY_CREATE_LINK KEY_CREATE_SUB_KEY KEY_ENUMERATE_SUB_KEYS KEY_EXECUTE KEY_NOTIFY KEY_QUERY_VALUE KEY_READ KEY_SET_VALUE KEY_WOW64_32KEY KEY_WOW64_64KEY KEY_WRITE REG_BINARY REG_DWORD REG_DWORD_BIG_ENDIAN REG_DWORD_LITTLE_ENDIAN REG_EXPAND_SZ REG_FULL_RESOURCE_DESCRIPTOR REG_LINK REG_MULTI_SZ REG_NONE REG_QWORD REG_QWORD_LITTLE_ENDIAN REG_RESOURCE_LIST REG_RESOURCE_REQUIREMENTS_LIST REG_SZ|DeleteTree PyHKEY
winreg.PyHKEY||||Close Detach __enter__ __exit__
winsound|||Beep MessageBeep PlaySound|||MB_ICONASTERISK MB_ICONEXCLAMATION MB_ICONHAND MB_ICONQUESTION MB_OK SND_ALIAS SND_ASYNC SND_FILENAME SND_LOOP SND_MEMORY SND_NODEFAULT SND_NOSTOP SND_NOWAIT SND_PURGE|MB_ICONERROR MB_ICONINFORMATION MB_ICONSTOP MB_ICONWARNING SND_SENTRY SND_SYNC SND_SYSTEM
wsgiref|handlers headers simple_server types util validate
wsgiref.handlers||BaseCGIHandler BaseHandler CGIHandler IISCGIHandler SimpleHandler|read_environ
wsgiref.handlers.BaseHandler||||_flush _write add_cgi_vars error_output get_scheme get_stderr get_stdin log_exception run sendfile setup_environ|error_body error_headers error_status http_version origin_server os_environ server_software traceback_limit wsgi_file_wrapper wsgi_multiprocess wsgi_multithread wsgi_run_once
wsgiref.headers||Headers
wsgiref.headers.Headers||||add_header get_all
wsgiref.simple_server||WSGIRequestHandler WSGIServer|demo_app make_server
wsgiref.simple_server.WSGIRequestHandler||||get_environ get_stderr handle
wsgiref.simple_server.WSGIServer||||get_app set_app
wsgiref.types||ErrorStream FileWrapper InputStream StartResponse||||WSGIApplication WSGIEnvironment
wsgiref.util||FileWrapper|application_uri guess_scheme is_hop_by_hop request_uri setup_testing_defaults shift_path_info
wsgiref.validate|||validator
xdrlib||ConversionError Error Packer Unpacker
xdrlib.Packer||||get_buffer pack_array pack_bytes pack_double pack_farray pack_float pack_fopaque pack_fstring pack_list pack_opaque pack_string reset
xdrlib.Unpacker||||done get_buffer get_position reset set_position unpack_array unpack_bytes unpack_double unpack_farray unpack_float unpack_fopaque unpack_fstring unpack_list unpack_opaque unpack_string
xml|dom sax utils||||||etree is_valid_name is_valid_text parsers
xml.dom|minidom pulldom|DOMException DomstringSizeErr HierarchyRequestErr IndexSizeErr InuseAttributeErr InvalidAccessErr InvalidCharacterErr InvalidModificationErr InvalidStateErr NamespaceErr NoDataAllowedErr NoModificationAllowedErr NotFoundErr NotSupportedErr SyntaxErr WrongDocumentErr|getDOMImplementation registerDOMImplementation|||EMPTY_NAMESPACE XHTML_NAMESPACE XMLNS_NAMESPACE XML_NAMESPACE|Attr Comment DOMImplementation Document DocumentType Element NamedNodeMap Node NodeList ProcessingInstruction Text
xml.dom.Attr|||||localName name prefix value
xml.dom.Comment|||||data
xml.dom.DOMImplementation||||createDocument createDocumentType hasFeature
xml.dom.Document||||createAttribute createAttributeNS createComment createElement createElementNS createProcessingInstruction createTextNode getElementsByTagName getElementsByTagNameNS|documentElement
xml.dom.DocumentType|||||entities internalSubset name notations publicId systemId
xml.dom.Element||||getAttribute getAttributeNS getAttributeNode getAttributeNodeNS getElementsByTagName getElementsByTagNameNS hasAttribute hasAttributeNS removeAttribute removeAttributeNS removeAttributeNode setAttribute setAttributeNS setAttributeNode setAttributeNodeNS|tagName
xml.dom.NamedNodeMap||||item|length
xml.dom.Node||||appendChild cloneNode hasAttributes hasChildNodes insertBefore isSameNode normalize removeChild replaceChild|attributes childNodes firstChild lastChild localName namespaceURI nextSibling nodeName nodeType nodeValue parentNode prefix previousSibling
xml.dom.NodeList||||item|length
xml.dom.ProcessingInstruction|||||data target
xml.dom.Text|||||data
xml.dom.minidom|||parse parseString||||Node
xml.dom.minidom.Node||||toprettyxml toxml unlink writexml
xml.dom.pulldom||DOMEventStream PullDom SAX2DOM|parse parseString|||default_bufsize
xml.dom.pulldom.DOMEventStream||||expandNode getEvent reset
xml.etree|ElementTree||||||ElementInclude
xml.etree.ElementInclude|||||||default_loader include
xml.etree.ElementTree||C14NWriterTarget Element ElementTree ParseError QName TreeBuilder XMLParser XMLPullParser|Comment ProcessingInstruction SubElement XML XMLID canonicalize dump fromstring fromstringlist indent iselement iterparse parse register_namespace tostring tostringlist
xml.etree.ElementTree.Element||||append clear extend find findall findtext get insert items iter iterfind itertext keys makeelement remove set|attrib tag tail text
xml.etree.ElementTree.ElementTree||||_setroot find findall findtext getroot iter iterfind parse write
xml.etree.ElementTree.ParseError|||||code position
xml.etree.ElementTree.TreeBuilder||||close comment data doctype end end_ns pi start start_ns
xml.etree.ElementTree.XMLParser||||close feed
xml.etree.ElementTree.XMLPullParser||||close feed read_events
xml.parsers|expat
xml.parsers.expat|errors model|ExpatError error|ErrorString ParserCreate||||XMLParserType xmlparser
xml.parsers.expat.ExpatError|||||code lineno offset
xml.parsers.expat.errors||||||XML_ERROR_ABORTED XML_ERROR_AMPLIFICATION_LIMIT_BREACH XML_ERROR_ASYNC_ENTITY XML_ERROR_ATTRIBUTE_EXTERNAL_ENTITY_REF XML_ERROR_BAD_CHAR_REF XML_ERROR_BINARY_ENTITY_REF XML_ERROR_CANT_CHANGE_FEATURE_ONCE_PARSING XML_ERROR_DUPLICATE_ATTRIBUTE XML_ERROR_ENTITY_DECLARED_IN_PE XML_ERROR_EXTERNAL_ENTITY_HANDLING XML_ERROR_FEATURE_REQUIRES_XML_DTD XML_ERROR_FINISHED XML_ERROR_INCOMPLETE_PE XML_ERROR_INCORRECT_ENCODING XML_ERROR_INVALID_ARGUMENT XML_ERROR_INVALID_TOKEN XML_ERROR_JUNK_AFTER_DOC_ELEMENT XML_ERROR_MISPLACED_XML_PI XML_ERROR_NOT_STANDALONE XML_ERROR_NOT_SUSPENDED XML_ERROR_NO_BUFFER XML_ERROR_NO_ELEMENTS XML_ERROR_NO_MEMORY XML_ERROR_PARAM_ENTITY_REF XML_ERROR_PARTIAL_CHAR XML_ERROR_PUBLICID XML_ERROR_RECURSIVE_ENTITY_REF XML_ERROR_RESERVED_NAMESPACE_URI XML_ERROR_RESERVED_PREFIX_XML XML_ERROR_RESERVED_PREFIX_XMLNS XML_ERROR_SUSPENDED XML_ERROR_SUSPEND_PE XML_ERROR_SYNTAX XML_ERROR_TAG_MISMATCH XML_ERROR_TEXT_DECL XML_ERROR_UNBOUND_PREFIX XML_ERROR_UNCLOSED_CDATA_SECTION XML_ERROR_UNCLOSED_TOKEN XML_ERROR_UNDECLARING_PREFIX XML_ERROR_UNDEFINED_ENTITY XML_ERROR_UNEXPECTED_STATE XML_ERROR_UNKNOWN_ENCODING XML_ERROR_XML_DECL codes messages|XML_ERROR_NOT_STARTED
xml.parsers.expat.xmlparser||||AttlistDeclHandler CharacterDataHandler CommentHandler DefaultHandler DefaultHandlerExpand ElementDeclHandler EndCdataSectionHandler EndDoctypeDeclHandler EndElementHandler EndNamespaceDeclHandler EntityDeclHandler ExternalEntityParserCreate ExternalEntityRefHandler GetBase GetInputContext NotStandaloneHandler NotationDeclHandler Parse ParseFile ProcessingInstructionHandler SetBase SetParamEntityParsing StartCdataSectionHandler StartDoctypeDeclHandler StartElementHandler StartNamespaceDeclHandler UnparsedEntityDeclHandler UseForeignDTD XmlDeclHandler|CurrentByteIndex CurrentColumnNumber CurrentLineNumber ErrorByteIndex ErrorCode ErrorColumnNumber ErrorLineNumber buffer_size buffer_text buffer_used ordered_attributes specified_attributes
xml.sax|handler saxutils xmlreader|SAXException SAXNotRecognizedException SAXNotSupportedException SAXParseException|make_parser parse parseString
xml.sax.SAXException||||getException getMessage
xml.sax.handler||ContentHandler DTDHandler EntityResolver ErrorHandler LexicalHandler||||all_features all_properties feature_external_ges feature_external_pes feature_namespace_prefixes feature_namespaces feature_string_interning feature_validation property_declaration_handler property_dom_node property_lexical_handler property_xml_string
xml.sax.handler.ContentHandler||||characters endDocument endElement endElementNS endPrefixMapping ignorableWhitespace processingInstruction setDocumentLocator skippedEntity startDocument startElement startElementNS startPrefixMapping
xml.sax.handler.DTDHandler||||notationDecl unparsedEntityDecl
xml.sax.handler.EntityResolver||||resolveEntity
xml.sax.handler.ErrorHandler||||error fatalError warning
xml.sax.handler.LexicalHandler||||comment endCDATA endDTD startCDATA startDTD
xml.sax.saxutils||XMLFilterBase XMLGenerator|escape prepare_input_source quoteattr unescape
xml.sax.xmlreader||AttributesImpl AttributesNSImpl IncrementalParser InputSource Locator XMLReader|||||Attributes AttributesNS
xml.sax.xmlreader.Attributes||||getLength getNames getType getValue
xml.sax.xmlreader.AttributesNS||||getNameByQName getQNameByName getQNames getValueByQName
xml.sax.xmlreader.IncrementalParser||||close feed reset
xml.sax.xmlreader.InputSource||||getByteStream getCharacterStream getEncoding getPublicId getSystemId setByteStream setCharacterStream setEncoding setPublicId setSystemId
xml.sax.xmlreader.Locator||||getColumnNumber getLineNumber getPublicId getSystemId
xml.sax.xmlreader.XMLReader||||getContentHandler getDTDHandler getEntityResolver getErrorHandler getFeature getProperty parse setContentHandler setDTDHandler setEntityResolver setErrorHandler setFeature setLocale setProperty
xml.utils|||||||is_valid_name is_valid_text
xmlrpc|client server
xmlrpc.client||Binary DateTime Fault MultiCall ProtocolError ServerProxy|dumps loads
xmlrpc.client.Binary||||decode encode|data
xmlrpc.client.DateTime||||decode encode
xmlrpc.client.Fault|||||faultCode faultString
xmlrpc.client.ProtocolError|||||errcode errmsg headers url
xmlrpc.client.ServerProxy|||||||system
xmlrpc.client.ServerProxy.system||||listMethods methodHelp methodSignature
xmlrpc.server||CGIXMLRPCRequestHandler DocCGIXMLRPCRequestHandler DocXMLRPCRequestHandler DocXMLRPCServer SimpleXMLRPCRequestHandler SimpleXMLRPCServer
xmlrpc.server.CGIXMLRPCRequestHandler||||handle_request register_function register_instance register_introspection_functions register_multicall_functions
xmlrpc.server.DocCGIXMLRPCRequestHandler||||set_server_documentation set_server_name set_server_title
xmlrpc.server.DocXMLRPCServer||||set_server_documentation set_server_name set_server_title
xmlrpc.server.SimpleXMLRPCRequestHandler|||||rpc_paths
xmlrpc.server.SimpleXMLRPCServer||||register_function register_instance register_introspection_functions register_multicall_functions
zipapp|||create_archive get_interpreter
zipfile||BadZipFile BadZipfile LargeZipFile Path PyZipFile ZipFile ZipInfo|is_zipfile|||ZIP_BZIP2 ZIP_DEFLATED ZIP_LZMA ZIP_STORED|ZIP_ZSTANDARD ZSTANDARD_VERSION
zipfile.Path||||exists is_dir is_file iterdir joinpath open read_bytes read_text|name stem suffix suffixes
zipfile.PyZipFile||||writepy
zipfile.ZipFile||||close extract extractall getinfo infolist mkdir namelist open printdir read setpassword testzip write writestr|comment debug filename
zipfile.ZipInfo||||from_file is_dir|CRC comment compress_size compress_type create_system create_version date_time external_attr extra extract_version file_size filename flag_bits header_offset internal_attr reserved volume||compress_level
zipimport||ZipImportError zipimporter
zipimport.zipimporter||||create_module exec_module find_loader find_module find_spec get_code get_data get_filename get_source invalidate_caches is_package load_module|archive prefix
zlib||error|adler32 compress compressobj crc32 decompress decompressobj|||ZLIB_RUNTIME_VERSION ZLIB_VERSION|Compress Decompress ZLIBNG_VERSION adler32_combine crc32_combine
zlib.Compress||||compress copy flush
zlib.Decompress||||copy decompress flush|eof unconsumed_tail unused_data
zoneinfo||InvalidTZPathWarning ZoneInfo ZoneInfoNotFoundError|available_timezones reset_tzpath|||TZPATH
zoneinfo.ZoneInfo||||clear_cache from_file no_cache|key`;

/** Real names that the manual lacks, and that look like a typo of one that it has. */
export const LOOKALIKES: string = `ABORT ACK AF_ASH AI_V4MAPPED ALL ANCHOR APPEND APPENDS ARC AREGTYPE ARRAY ASCIILETTERS ASSERT ATOM ATTRS AT_END AT_UNICODE AUTO AYT A_ATTRIBUTES A_BLINK A_BOLD A_COLOR A_DIM A_ITALIC A_LEFT A_NORMAL A_REVERSE A_RIGHT A_STANDOUT A_TOP AddrSpec AddressFamily AppId ArgInfo Arguments Atom Au_read Au_write B1200 B200 B2400 B57600 BALLOON BASE64 BASE_EXEC_PREFIX BASE_PREFIX BCPPCompiler BEL BINARY BINPUT BLOCKSIZE BMNode BOOL BOTTOM BRK BS0 BS1 BUFFER_SIZE BUFSIZE BUILD BYTE BYTEARRAY8 Base BinHex Bottom Bytes CALL CALLS CAN CANCEL CANCELLED CAPI CATEGORY CDEL CDSUSP CELL CENTER CEOF CEOL CEOT CERASE CFLAG CFLUSH CFuncPtr CHAR CHARACTERS CHARSET CHARSETS CHILD CHORD CINTR CKILL CLOCAL CLOSE CMP COLORS COLOR_PAIRS COLS COLUMN COMMAND COMMON CONNECT CONTEXT CONTINUE CQUIT CR0 CR1 CR2 CR3 CREAD CREATED CRITICAL CRLF CS5 CS6 CS7 CS8 CSIZE CSTART CSTOP CURRENT C_RAISE C_RETURN CheckBox Commands Configure ContStr ContentDisposition ContentType CopyFile2 Create CreateJunction CygwinCCompiler DATA DAY_1 DAY_2 DAY_3 DAY_4 DAY_5 DAY_6 DAY_7 DC1 DC2 DC3 DC4 DEBUGLEVEL DEL DELETE DET DICT DIGITS DISABLE DISABLED DIVIDER DLE DOMSTRING_SIZE_ERR DONT DOUBLE DO_HANDSHAKE DUP Date Deprecated Details DisplayName Doc Domain DomainLiteral Double Double3 Driver EAUTH EBADRPC ECANCELED ECHO ECHOE ECHOK END END_DOCUMENT END_ELEMENT ENQ EOR EOT ERROR ESCAPE ESCAPES ETB ETX EXT1 EXT2 EXT4 EXTA EXTB Elinks Emax Emin Enter Entity Entry ExcInfo Expression FAILURE FALLBACK FALSE FASYNC FD_CLOEXEC FILENAME FILLING FInfo FLAGS FLAT FLOAT FLUSHING FLUSHO FORWARD_X FOUND FRAME FROZENSET F_GETPATH F_NOCACHE F_NOTIFY F_UNLCK File FileList Finalize Flags GEN_CLOSED GEN_CREATED GEN_RUNNING GEN_SUSPENDED GET GLOBAL GONE GenericPath GetACP GetVersion Grid HANDLE HASH HBITMAP HCURSOR HDC HEAD HEXDIGITS HFILE HFONT HGLOBAL HIDDEN HIERARCHY_REQUEST_ERR HINSTANCE HKEY HLOCAL HMODULE HPEN HSTR HTASK Heap IAC IBSHIFT IDENTCHARS IEXTEN IFLAG IGNORABLE_WHITESPACE IGNORE IMAGE INDEX_SIZE_ERR INFINITE INFO INIT INSERT INST INSTRUCTION INT INTEGER INTERNAL_ERROR INUSE_ATTRIBUTE_ERR INVALID_ACCESS_ERR INVALID_CHARACTER_ERR INVALID_MODIFICATION_ERR INVALID_STATE_ERR ISIG ISPEED ISTRIP IXON I_FIND I_FLUSH I_LINK I_LIST I_LOOK I_NREAD I_PEEK I_PLINK I_POP I_PUSH I_RECVFD I_SENDFD I_STR I_UNLINK Icon Ignore Image Index IniFile JUMP KEY_REDO KEY_SF KEY_SR Key LAST LCTYPE LEFT LFLAG LINE LINES LIST LITERAL LOCKED LOCK_EX LOGGER LOGOUT LOG_ERR LOG_NTP LOG_PERROR LONG LONG1 LONG4 LOOKUP LPARAM LPINT Label Labelframe Leaf Leave Left LinearRegression Log MAIN MAP MAPPING MARK MAXLINE MAXLINES MAX_N MIME MITER MSG MSVCCompiler MULTIPLE MacOSX Map Media Menu Module Motion MoveFile MsgID NAK NAMES NAMESPACE_ERR NAMS NAOL NAOP NCC NFL NL0 NL1 NLSET NONE NOOPT NOP NOT_FOUND_ERR NOT_IMPLEMENTED NOT_SUPPORTED_ERR NO_DATA_ALLOWED_ERR NO_DEFAULT NO_MODIFICATION_ALLOWED_ERR NSEW NUL NULL NUMERIC N_STRIP N_TTY Namespaces Notation Num OBJ OCTDIGITS OFDEL OFF OFILL OFLAG OPCODES OPOST OPTIONAL OPTIONS OSPEED PARENB PARSER PARSE_ERROR PATCH PATTERN PBOOL PBYTE PCHAR PENDIN PENDING PFLOAT PHANDLE PHKEY PINT PLONG PMSG POINT POP POST PPOINT PRECT PROCESSING_INSTRUCTION PROMPT PROTO PS1 PS2 PSHORT PSIZE PUINT PULONG PUSHORT PUT PWCHAR Pack Panedwindow Param Patch Pen Phrase PlaceHolder Profiler Property PullDOM QuotedString RAISE RAISED RANGE RCP RCTE READMES REAL RECT RECTL REDUCE REGTYPE REMAINDER REPEAT RETRY RGB RIGHT ROUND ROW RSP RUN RUNNING ReadFile Registry RegistryError RequestRate Restart Right SCM_CREDS SCROLL SEL SEPS SETITEM SETITEMS SGA SHORT SHUTDOWN SIGIOT SIZE SIZEL SOH SOL_SOCKET SO_ERROR SO_PROTOCOL SO_TYPE START_DOCUMENT START_ELEMENT STATUS STDNAME STOP STOP_ITERATION STX ST_APPEND ST_WRITE SUB SUPPRESS SYN SYNCHRONIZE SYNTAX_ERR SYSTEM_ERROR Scale Section Selection Sentinel SetEvent SimpleDialog Skipper SndHeaders State Str String Suite Symbols Synchronized TAB TAB0 TAB1 TAB2 TAB3 TCFLSH TCIFLUSH TCL_VERSION TCOFLUSH TCOON TEMPLATE TERMINATE TEXT TIME TLS TOP TPen TRACE TRUE TSPEED TTYPE TUID TUPLE TUPLE1 TUPLE2 TUPLE3 TYPE TclVersion Terminator TestResults ThreadInfo Time Timestamp Tokenizer Top TypeIgnore UCD UINT ULONG UNICODE USE_PROXY USHORT UnboundItem Unit UnixCCompiler Untokenizer VDISCARD VEOF VERASE VERSION VERSIONS VINTR VKILL VMIN VQUIT VSTART VSTOP VSUSP VTIME Values Verb Verbose Version WARN WARNING WCHAR WHITESPACE WILL WINDOW WONT WORD WPARAM WRAPPED WRAPPERS WRONG_DOCUMENT_ERR WSP Whitespace Word WriteFile XASCII XAUTH XCASE XINCLUDE XTABS XView Xxo YES YView ZstdError a2b_hqx abs_paths activeCount add_arguments add_files add_filters add_handlers add_options add_text addheader addheaders aead after allmethods and_test annassign annotations append_child arcs argument asname assertAlmostEquals assertEquals assertNotAlmostEquals assertNotEquals assertRaisesRegexp assert_ async_ atom attlist_decl_handler attr attribute augassign authenticated b2a_hqx bases bell bind_all bind_class body_decode bold boolop breaks build_lib build_script busy bytes1 bytes4 bytes8 bytes_warning bz2_decode bz2_encode c2py cFileName c_buffer c_voidp cab cafile callcount calls cases cause cdll cert_file change_roots char character_data_handler check_cache classdef cli closefd cls cmpop co_code co_flags co_name codec colon commands comment_handler comments comp_op compiler complete_b complete_p compresslevel connected connecting constants content control_names convert_paths counter counts create_mock created ctx currentThread days decoded_string default_format define_macros delete_all deleter delta detail dev dfas dicts dig dims directory dirs disabled dispatchers dist_dir distribution distributions dlg dlopen do_a do_b do_bt do_c do_cl do_commands do_d do_h do_j do_l do_list do_ll do_n do_open do_p do_q do_r do_return do_s do_u do_unt do_up do_w doc_leader document domains dots driver dtag duration element_decl_handler ellipsis elt encoder encoding_map end_cdata_section_handler end_doctype_decl_handler end_element end_element_handler end_element_ns end_int entity entityResolver entity_decl_handler err_msg errorHandler exc excepthandler executables expn expr ext_package extension_suffixes extensions external_entity_ref_handler extras f_back f_builtins f_code f_files f_flag f_globals f_lineno f_locals f_trace factor fdel features fget file_dialog file_input file_name filenames filetype filters finalizer find_all find_modules fixed flag float8 fncache foo form format_date_time formats formatstring formatter formatters fraction frame_info free fset funcName funcs gen gen_id gen_usage generators get_atext get_comment get_config get_dtext get_events get_executable get_group get_group_list get_libraries get_line get_names get_outputs get_package get_parameter get_platforms get_qcontent get_source_files get_temp_dir get_ttext get_url get_versions getargs getcode getfd getfirstweekday getlineno getlines getmode getpager getselection getstats gettags getter gettoken getuntil gi_code gi_frame gi_running gi_suspended gil glob0 glob1 gr_name grid has_headers has_lib has_local hdrs header_decode how hscroll http_error icon icursor identity ids ifs iid import_from inifile ino install_script int4 isSet isSupported is_builtin is_done is_python isclosed ispath isstring kea key_file keyfiles kw_only kwarg lParam labels lang largs ldgettext ldngettext lgettext licence lift literal lngettext locate logger loggers long1 long4 mail makedir makepath manage manager max_size maxline mbc mech microseconds module_finder modulus monthname more n_fields namespaces nchannels next_sibling nid nlen nodename nodes nonlocals not_empty notation_decl notation_decl_handler notifyAll num number objects oid old oledll opcodes ops opt option option_groups optional order outputs pack_info pack_int pack_uint package packager packages packet pad page pane panes parseArgs parseFile parse_file parse_rhs parse_string path_sep patterns phase0 phase1 phase2 phase3 phase4 phrase pick pipepager plainpager platforms poll2 poll3 prec prep print_list processing_instruction prog protocols pw_gid pw_name pydll pyint pylist queues quiet quote_string raised rargs rbufsize rcpt read_bytes1 read_bytes4 read_bytes8 read_int4 read_module read_string1 read_string4 read_uint1 readfile realm record recvfds reducer registry regs relx rely requests required rest returns rounds row rpath run_func safe_repr sash scale scan scheme screen screens seconds section select_to selection_get send_headers sendfds set_child set_default set_file set_filename set_loop set_output_charset set_raw set_socket setquit setstatus shown si_code si_uid side sign simple slaves sock socktype sources sp_pwd sparse spec splitText sql ssl_context ssl_object start_cdata_section_handler start_doctype_decl_handler start_element start_element_handler start_element_ns start_namespace_decl_handler start_response started states stmt streams string1 string4 strong subscript suite swig symbols symlinks syms synchronize tagSIZE tag_names tags targets tarinfo task task_name temp_files tempfilepager term test_case tname tokens transports traps tries ttypager type_ignore type_ignores typed typeid uint1 uint2 uint4 uint8 unaryop unit unparsed_entity_decl upload use_defaults used versions vname vscroll vstring wParam wbufsize week widget windll with_item with_stmt wrapped writefile wrote x_root xml_decl_handler xposition xscale y_root yposition yscale`;

/** A line for each type of the standard domain: its name, and its targets. */
export const TARGETS: string = `cmdoption|--build|--check-hash-based-pycs|--disable-ipv6|--disable-test-modules|--enable-big-digits|--enable-framework|--enable-loadable-sqlite-extensions|--enable-optimizations|--enable-profiling|--enable-pystats|--enable-shared|--enable-universalsdk|--enable-wasm-dynamic-linking|--enable-wasm-pthreads|--help|--help-all|--help-env|--help-xoptions|--host|--version|--with-address-sanitizer|--with-assertions|--with-build-python|--with-builtin-hashlib-hashes|--with-computed-gotos|--with-cxx-main|--with-dbmliborder|--with-dtrace|--with-emscripten-target|--with-ensurepip|--with-framework-name|--with-hash-algorithm|--with-libc|--with-libm|--with-libs|--with-lto|--with-memory-sanitizer|--with-openssl|--with-openssl-rpath|--with-pkg-config|--with-platlibdir|--with-pydebug|--with-readline|--with-ssl-default-suites|--with-suffix|--with-system-expat|--with-system-ffi|--with-system-libmpdec|--with-trace-refs|--with-tzpath|--with-undefined-behavior-sanitizer|--with-universal-archs|--with-valgrind|--with-wheel-pkg-dir|--without-c-locale-coercion|--without-decimal-contextvar|--without-doc-strings|--without-pymalloc|--without-readline|--without-static-libpython|-?|-B|-E|-I|-J|-O|-OO|-P|-R|-S|-V|-W|-X|-b|-c|-d|-h|-i|-m|-q|-s|-u|-v|-x|CONFIG_SITE|ast.--help|ast.--include-attributes|ast.--indent|ast.--mode|ast.--no-type-comments|ast.-a|ast.-h|ast.-i|ast.-m|compileall.--hardlink-dupes|compileall.--invalidation-mode|compileall.-b|compileall.-d|compileall.-e|compileall.-f|compileall.-i|compileall.-j|compileall.-l|compileall.-o|compileall.-p|compileall.-q|compileall.-r|compileall.-s|compileall.-x|compileall.directory|compileall.file|gzip.--best|gzip.--decompress|gzip.--fast|gzip.--help|gzip.-d|gzip.-h|gzip.file|inspect.--details|json.tool.--compact|json.tool.--help|json.tool.--indent|json.tool.--json-lines|json.tool.--no-ensure-ascii|json.tool.--no-indent|json.tool.--sort-keys|json.tool.--tab|json.tool.-h|json.tool.infile|json.tool.outfile|pickletools.--annotate|pickletools.--indentlevel|pickletools.--memo|pickletools.--output|pickletools.--preamble|pickletools.-a|pickletools.-l|pickletools.-m|pickletools.-o|pickletools.-p|python--m-py_compile.-|python--m-py_compile.--quiet|python--m-py_compile.-q|python--m-py_compile.<file>|site.--user-base|site.--user-site|tarfile.--create|tarfile.--extract|tarfile.--list|tarfile.--test|tarfile.--verbose|tarfile.-c|tarfile.-e|tarfile.-l|tarfile.-t|tarfile.-v|timeit.--help|timeit.--number|timeit.--process|timeit.--repeat|timeit.--setup|timeit.--unit|timeit.--verbose|timeit.-h|timeit.-n|timeit.-p|timeit.-r|timeit.-s|timeit.-u|timeit.-v|tokenize.--exact|tokenize.--help|tokenize.-e|tokenize.-h|trace.--count|trace.--coverdir|trace.--file|trace.--help|trace.--ignore-dir|trace.--ignore-module|trace.--listfuncs|trace.--missing|trace.--no-report|trace.--report|trace.--summary|trace.--timing|trace.--trace|trace.--trackcalls|trace.--version|trace.-C|trace.-R|trace.-T|trace.-c|trace.-f|trace.-g|trace.-l|trace.-m|trace.-r|trace.-s|trace.-t|unittest-discover.--pattern|unittest-discover.--start-directory|unittest-discover.--top-level-directory|unittest-discover.--verbose|unittest-discover.-p|unittest-discover.-s|unittest-discover.-t|unittest-discover.-v|unittest.--buffer|unittest.--catch|unittest.--failfast|unittest.--locals|unittest.-b|unittest.-c|unittest.-f|unittest.-k|zipapp.--compress|zipapp.--help|zipapp.--info|zipapp.--main|zipapp.--output|zipapp.--python|zipapp.-c|zipapp.-h|zipapp.-m|zipapp.-o|zipapp.-p|zipfile.--create|zipfile.--extract|zipfile.--list|zipfile.--metadata-encoding|zipfile.--test|zipfile.-c|zipfile.-e|zipfile.-l|zipfile.-t
envvar|BASECFLAGS|BASECPPFLAGS|BLDSHARED|CC|CCSHARED|CFLAGS|CFLAGSFORSHARED|CFLAGS_ALIASING|CFLAGS_NODIST|CONFIGURE_CFLAGS|CONFIGURE_CFLAGS_NODIST|CONFIGURE_CPPFLAGS|CONFIGURE_LDFLAGS|CONFIGURE_LDFLAGS_NODIST|CPPFLAGS|CXX|EXTRA_CFLAGS|LDFLAGS|LDFLAGS_NODIST|LDSHARED|LIBS|LINKCC|MAINCC|OPT|PROFILE_TASK|PURIFY|PYTHONASYNCIODEBUG|PYTHONBREAKPOINT|PYTHONCASEOK|PYTHONCOERCECLOCALE|PYTHONDEBUG|PYTHONDEVMODE|PYTHONDONTWRITEBYTECODE|PYTHONDUMPREFS|PYTHONDUMPREFSFILE=FILENAME|PYTHONEXECUTABLE|PYTHONFAULTHANDLER|PYTHONHASHSEED|PYTHONHOME|PYTHONINSPECT|PYTHONINTMAXSTRDIGITS|PYTHONIOENCODING|PYTHONLEGACYWINDOWSFSENCODING|PYTHONLEGACYWINDOWSSTDIO|PYTHONMALLOC|PYTHONMALLOCSTATS|PYTHONNODEBUGRANGES|PYTHONNOUSERSITE|PYTHONOPTIMIZE|PYTHONPATH|PYTHONPLATLIBDIR|PYTHONPROFILEIMPORTTIME|PYTHONPYCACHEPREFIX|PYTHONSAFEPATH|PYTHONSTARTUP|PYTHONTHREADDEBUG|PYTHONTRACEMALLOC|PYTHONTZPATH|PYTHONUNBUFFERED|PYTHONUSERBASE|PYTHONUTF8|PYTHONVERBOSE|PYTHONWARNDEFAULTENCODING|PYTHONWARNINGS|PY_BUILTIN_MODULE_CFLAGS|PY_CFLAGS|PY_CFLAGS_NODIST|PY_CORE_CFLAGS|PY_CORE_LDFLAGS|PY_CPPFLAGS|PY_LDFLAGS|PY_LDFLAGS_NODIST|PY_STDMODULE_CFLAGS
label|23acks|23section-other|24acks|25interactive|25modules|26acks|2to3-fixers|2to3-reference|2to3-using|37-platform-support-removals|64-bit-access-rights|abstract|abstract-basic-auth-handler|abstract-digest-auth-handler|abstract-grammar|access-rights|acks27|action|advanced-debugging|allocating-objects|allocator-domains|allos|allow_abbrev|and|annassign|annotations-howto|api-debugging|api-embedding|api-exceptions|api-includes|api-intro|api-objects|api-refcountdetails|api-refcounts|api-reference|api-types|apiabiversion|applications|arbitrary-object-messages|archiving|archiving-operations|arg-parsing|argparse-tutorial|args|as|as-patterns|assert|assert-methods|assignment|ast-cli|ast-compiler-flags|async|async def|async for|async with|async-context-managers|async-iterators|async-structs|asynchat-example|asynchronous-generator-functions|asynchronous-generator-methods|asyncio-awaitables|asyncio-coroutine-not-scheduled|asyncio-custom-policies|asyncio-debug-mode|asyncio-delayed-calls|asyncio-dev|asyncio-event-loop|asyncio-event-loop-implementations|asyncio-event-loop-methods|asyncio-event-loops|asyncio-exceptions|asyncio-futures|asyncio-handle-blocking|asyncio-logger|asyncio-multithreading|asyncio-pass-keywords|asyncio-platform-support|asyncio-policies|asyncio-policy-builtin|asyncio-policy-get-set|asyncio-policy-objects|asyncio-protocol|asyncio-queues|asyncio-streams|asyncio-subprocess|asyncio-subprocess-protocols|asyncio-subprocess-threads|asyncio-subprocess-transports|asyncio-sync|asyncio-tcp-echo-client-streams|asyncio-tcp-echo-server-streams|asyncio-transport|asyncio-transports-protocols|asyncio-udp-echo-client-protocol|asyncio-udp-echo-server-protocol|asyncio-watchers|asyncio-windows-subprocess|asyncio_example_barrier|asyncio_example_call_later|asyncio_example_create_connection|asyncio_example_create_connection-streams|asyncio_example_create_subprocess_exec|asyncio_example_future|asyncio_example_gather|asyncio_example_lowlevel_helloworld|asyncio_example_queue_dist|asyncio_example_sleep|asyncio_example_stream|asyncio_example_subprocess_proto|asyncio_example_subprocess_shell|asyncio_example_sync_event|asyncio_example_task_cancel|asyncio_example_tcp_echo_client_protocol|asyncio_example_tcp_echo_server_protocol|asyncio_example_unix_signals|asyncio_example_waitfor|asyncio_example_watch_fd|asyncore-example-1|asyncore-example-2|atexit-example|atom-identifiers|atom-literals|atoms|attr-target-note|attribute-access|attribute-references|attributes-ns-objects|attributes-objects|au-read-objects|au-write-objects|audit-events|auditing|augassign|auto-speccing|availability|await|backtoexample|base-handler-objects|base-rotating-handler|base64-security|binary|binary-objects|binary-transforms|binaryseq|binaryservices|bind_names|bindings-and-events|bisect-example|bitstring-ops|bitwise|blank-lines|blocking-handlers|bltin-boolean-values|bltin-code-objects|bltin-ellipsis-object|bltin-exceptions|bltin-notimplemented-object|bltin-null-object|bltin-type-objects|bltin-types|boolean|booleans|boolobjects|bpo-36085-whatsnew|bpo-36817-whatsnew|break|browser-controllers|bsd0|buffer-request-types|buffer-structs|buffer-structure|buffered-logging|buffered-smtp|bufferobjects|build-api|building|building-on-windows|building-python-on-unix|buildvalue|built-dist|built-in-consts|built-in-funcs|builtincodecs|bytearrayobjects|bytecodes|bytes-formatting|bytes-methods|bytesobjects|bz2-usage-examples|c-api-index|c-arg-borrowed-buffer|c-preinit|c-wrapper-software|c99|cab|cacheftp-handler-objects|call|call-function-trio|callable-types|callingpython|calls|calls-as-tuples|calltips|capi-call|capsules|capture-patterns|cell-objects|cgi-intro|cgi-security|changelog|changes-python-api|check-module|choices|class|class-customization|class-object-creation|class-pattern-matching|class-patterns|classgetitem-versus-getitem|cmd-example|cmd-objects|cmdarg-dash|cmdarg-script|code-context|codec-base-classes|codec-handling-improvements|codec-objects|codec-registry|codeobjects|collections-abstract-base-classes|comments|common-structs|comparison-with-json|comparisons|compat32_message|compilation|compiling|completer-objects|completions|complexobjects|compound|compoundshapes|comprehensions|compress-wbits|concrete|concrete-paths|concurrency|condition-objects|configparser-objects|configure-options|console-objects|const|constants|content-handler-objects|contents-of-module-re|context-info|context-manager|context-managers|contextlibmod|contextvarsobjects|contextvarsobjects_pointertype_change|continue|contributing-to-python|conversions|converting-argument-sequence|cookbook-ref-links|cookbook-rotator-namer|cookie-example|cookie-jar-objects|cookie-objects|cookie-policy-objects|coro-objects|coroutine|coroutine-objects|countingrefs|cplusplus|cporting-howto|creating-rpms|cross-compile-windows|crypto|csv-contents|csv-examples|csv-fmt-params|ctypes-accessing-functions-from-loaded-dlls|ctypes-accessing-values-exported-from-dlls|ctypes-arrays|ctypes-arrays-pointers|ctypes-bit-fields-in-structures-unions|ctypes-callback-functions|ctypes-calling-functions|ctypes-calling-functions-continued|ctypes-calling-functions-with-own-custom-data-types|ctypes-calling-variadic-functions|ctypes-ctypes-reference|ctypes-ctypes-tutorial|ctypes-data-types|ctypes-finding-shared-libraries|ctypes-foreign-functions|ctypes-function-prototypes|ctypes-fundamental-data-types|ctypes-fundamental-data-types-2|ctypes-incomplete-types|ctypes-loading-dynamic-link-libraries|ctypes-loading-shared-libraries|ctypes-passing-pointers|ctypes-pointers|ctypes-return-types|ctypes-specifying-required-argument-types|ctypes-structured-data-types|ctypes-structures-unions|ctypes-structureunion-alignment-byte-order|ctypes-surprises|ctypes-type-conversions|ctypes-utility-functions|ctypes-variable-sized-data-types|curses-functions|curses-howto|curses-panel-objects|curses-textpad-objects|curses-window-objects|cursespanel-functions|custom-format-exception|custom-handlers|custom-level-handling|custom-levels|custom-logrecord|custominterp|customization|customize-memory-allocators|data-handler-objects|database-objects|datagram-handler|datamodel|datamodel-note-slots|datatypes|datetime-date|datetime-datetime|datetime-naive-aware|datetime-objects|datetime-time|datetime-timedelta|datetime-timezone|datetime-tzinfo|datetimeobjects|debug-build|debug-setup-script|debugger|debugger-aliases|debugger-commands|decimal-context|decimal-decimal|decimal-faq|decimal-notes|decimal-recipes|decimal-rounding-modes|decimal-signals|decimal-threads|decimal-tutorial|decompress-wbits|def|default|default-cookie-policy-objects|default-memory-allocators|default-warning-filter|default_values|defining-new-types|defusedxml-package|del|deleting-attributes|delimiters|deprecated-3.4|deprecated-aliases|describing-extensions|describing-warning-filters|description|descriptor-invocation|descriptor-objects|descriptorhowto|descriptors|dest|deterministic-profiling|development|devmode|devpoll-objects|dict|dict-views|dictobjects|differ-examples|differ-objects|difflib-interface|dir_fd|dircmp-objects|disable_posix_spawn|disable_vfork|distinct|distributing|distributing-index|distributions|distutils-additional-files|distutils-build-ext-inplace|distutils-concepts|distutils-deprecated|distutils-index|distutils-installing-package-data|distutils-installing-scripts|distutils-intro|distutils-simple-example|distutils-term|distutils_examples|dnt-basics|dnt-type-methods|doc-xmlrpc-servers|doctest-advanced-api|doctest-basic-api|doctest-debugging|doctest-directives|doctest-doctest|doctest-doctestfinder|doctest-doctestparser|doctest-doctestrunner|doctest-example|doctest-exceptions|doctest-execution-context|doctest-finding-examples|doctest-how-it-works|doctest-options|doctest-outputchecker|doctest-simple-testfile|doctest-simple-testmod|doctest-soapbox|doctest-unittest-api|doctest-warnings|doctest-which-docstrings|dom-accessor-methods|dom-attr-objects|dom-attributelist-objects|dom-comment-objects|dom-conformance|dom-document-objects|dom-documenttype-objects|dom-element-objects|dom-example|dom-exceptions|dom-implementation-objects|dom-node-objects|dom-nodelist-objects|dom-objects|dom-pi-objects|dom-text-objects|dom-type-mapping|domeventstream-objects|dtd-handler-objects|dynamic-features|dynamic-linking|editing-and-navigation|editors|efficient_string_concatenation|elementinclude-functions|elementtree-element-objects|elementtree-elementtree-objects|elementtree-functions|elementtree-parsing-xml|elementtree-pull-parsing|elementtree-qname-objects|elementtree-section|elementtree-treebuilder-objects|elementtree-xinclude|elementtree-xmlparser-objects|elementtree-xmlpullparser-objects|elementtree-xpath|elif|else|email-examples|embedding|embedding-locale|embeddingincplusplus|encodings|encodings-overview|entity-resolver-objects|entry-points|enum-advanced-tutorial|enum-basic-tutorial|enum-class-differences|enum-cookbook|enum-time-period|enumtype-examples|epoch|epoll-objects|error-handlers|evalorder|event-objects|examples-imp|except|except_else|except_star|exception-changed|exceptionhandling|exceptions|execmodel|expat-content-models|expat-errors|expat-example|expaterror-objects|explicit-joining|expression-input|expressions|expressions-value-comparisons|exprlists|exprstmts|extending-distutils|extending-errors|extending-index|extending-intro|extending-simpleexample|extending-with-embedding|f-strings|faq-argument-vs-parameter|faq-augmented-assignment-tuple-error|faq-cache-method-calls|faq-create-standalone-binary|faq-index|faq-multidimensional-list|faq-positional-only-arguments|faq-programming-raw-string-backslash|faq-run-program-under-windows|faq-unboundlocalerror|fault-objects|faulthandler-fd|fd_inheritance|features|file-cookie-jar-classes|file-handler|file-handler-objects|file-input|file-operations|fileformats|filemodes|fileobjects|files|filesys|filesystem-encoding|filter|filter-chain-specs|filters-contextual|filters-dictconfig|finalize-examples|finally|finders-and-loaders|floating|floatobjects|follow_symlinks|for|fork-and-threads|format-characters|format-menu|format-styles|formatexamples|formatspec|formatstrings|formatter-objects|formatter_class|formatting-styles|frame-objects|frameworks|frequently-used-arguments|frie09|from|ftp-handler-objects|ftp-objects|func-bytearray|func-bytes|func-dict|func-eval|func-frozenset|func-list|func-memoryview|func-range|func-set|func-str|func-tuple|function|function-objects|functional-howto-iterators|functions|functions-in-cgi-module|fundamental|further-examples|future|gen-objects|generator-methods|generator-types|generic-attribute-management|generics|genexpr|genindex|getting-osx|getting-started|gilstate|global|global-conf-vars|glossary|group-patterns|gzip-usage-examples|handle-object|handler|handler-basic|handler-config-dict-order|handlers-and-exceptions|hash-algorithms|hashlib-usedforsecurity|heap-types|help|help-sources|high-level-embedding|history-and-license|hkey-constants|host_port|howto-clinic|howto-minimal-example|htmlparser-examples|http-basic-auth-handler|http-cookie-processor|http-digest-auth-handler|http-error-processor-objects|http-handler|http-handler-objects|http-methods|http-password-mgr|http-password-mgr-with-prior-auth|http-redirect-handler|http-server-cli|http-status-codes|http.server-security|http_error_nnn|httpconnection-objects|httpmessage-objects|httpresponse-objects|https-handler-objects|i18n|id-classes|ide|identifiers|idle|if|if_expr|imaginary|imap4-example|imap4-objects|implementations|implementing-the-arithmetic-operations|implicit-joining|import|import-distribution-package-mapping|import-dunder-main|import-mod-attrs|importing|importlib|importlib-examples|importlib-section|importsystem|improved-shell-compatibility|in|incremental-decoder-objects|incremental-encoder-objects|incremental-parser-objects|indentation|init-config|init-isolated-conf|init-path-config|init-python-config|initialization|initializing-modules|inline-calls|input-source-objects|inspect-classes-functions|inspect-module-cli|inspect-module-co-flags|inspect-signature-object|inspect-source|inspect-stack|inspect-types|inst-alt-install|inst-alt-install-home|inst-alt-install-prefix-unix|inst-alt-install-prefix-windows|inst-alt-install-user|inst-building-ext|inst-config-filenames|inst-config-files|inst-config-syntax|inst-custom-install|inst-how-build-works|inst-how-install-works|inst-intro|inst-new-standard|inst-non-ms-compilers|inst-platform-variations|inst-search-path|inst-splitting-up|inst-standard-install|inst-tweak-flags|install-cmd|install-data-cmd|install-index|install-layout-option|install-quiet-option|install-scripts-cmd|installation_paths|installing-index|instancemethod-objects|instrumentation|int_max_str_digits|integers|interactive|internet|interpreter-objects|intra-package-references|introduction|io-encoding-warning|io-overview|io-text-encoding|ipaddress-howto|ipc|irrefutable_case|is|is not|iterator|iterator-objects|itertools-functions|itertools-recipes|json-commandline|json-to-py-table|kevent-objects|keyword-only_parameter|keywords|kqueue-objects|lambda|lambdas|language|launcher|launcher-ini|layout|legacy-unit-tests|levels|lexical|lexical-handler-objects|library-config|library-index|library-intro|line-structure|listing-modules|listing-packages|listobjects|lists|literal-patterns|literals|locale-gettext|locator-objects|lock-objects|log-record|logger|logger-adapter|logging-advanced-tutorial|logging-basic-tutorial|logging-config-api|logging-config-dict-connections|logging-config-dict-externalobj|logging-config-dict-incremental|logging-config-dict-internalobj|logging-config-dict-userdef|logging-config-dictschema|logging-config-dictschema-formatters|logging-config-fileformat|logging-cookbook|logging-eval-security|logging-exceptions|logging-import-resolution|logical-lines|logical_operands_label|logrecord-attributes|longobjects|lower-level-embedding|mac-package-manager|madvise-constants|magic-methods|mailbox-babyl|mailbox-babylmessage|mailbox-examples|mailbox-maildir|mailbox-maildirmessage|mailbox-mbox|mailbox-mboxmessage|mailbox-message-objects|mailbox-mh|mailbox-mhmessage|mailbox-mmdf|mailbox-mmdfmessage|mailbox-objects|main_spec|manifest|manifest-options|map-constants|mapobjects|mapping|mapping-patterns|mapping-structs|markup|marshalling-utils|match|match-objects|max-path|membership-test-details|memory|memory-handler|memoryexamples|memoryinterface|memoryoverview|memoryview-objects|meta-data|metaclasses|metadata|metavar|meth-str-join|meth-thread-join|method-objects|methodtable|mimetypes-objects|minidom-and-dom|minidom-objects|mixer-device-objects|mkdir_modebits|mmedia|mod-weakref|modindex|module-ctypes|module-etree|module-hashlib|module-sqlite|module-wsgiref|modulefinder-example|moduleobjects|modules|more-metacharacters|morsel-objects|msi-directory|msi-errors|msi-gui|msi-tables|msvcrt-console|msvcrt-files|msvcrt-other|mswin-specific-services|multi-phase-initialization|multiple-destinations|multiple-processes|multiprocessing-address-formats|multiprocessing-auth-keys|multiprocessing-examples|multiprocessing-listeners-clients|multiprocessing-managers|multiprocessing-programming|multiprocessing-proxy_objects|multiprocessing-recv-pickle-security|multiprocessing-safe-main-import|multiprocessing-start-methods|name_equals_main|name_or_flags|namespace|naming|nargs|netdata|netrc-objects|network-logging|new-25-context-managers|new-26-context-managers|new-26-interpreter|new-27-interpreter|new-decimal|new-email|new-feat-related-type-hints|new-feat-related-type-hints-311|new-module-contextlib|new-types-topics|newtypes|nntp-objects|noneobject|nonlocal|not|not in|notation|nt-eventlog-handler|null-handler|nullpointers|number|number-structs|numbers|numeric|numeric-hash|numeric-types|numericobjects|o_ampersand|object|objects|old-string-formatting|opcode_collections|open-newline-parameter|opener-director-objects|operator-map|operator-summary|operators|option-flags-and-directives|optparse-adding-new-actions|optparse-adding-new-types|optparse-background|optparse-callback-example-1|optparse-callback-example-2|optparse-callback-example-3|optparse-callback-example-4|optparse-callback-example-5|optparse-callback-example-6|optparse-cleanup|optparse-conflicts-between-options|optparse-creating-parser|optparse-default-values|optparse-defining-callback-option|optparse-defining-options|optparse-extending-optparse|optparse-generating-help|optparse-handling-boolean-options|optparse-how-callbacks-called|optparse-how-optparse-handles-errors|optparse-option-attributes|optparse-option-callbacks|optparse-other-actions|optparse-other-methods|optparse-parsing-arguments|optparse-populating-parser|optparse-printing-version-string|optparse-putting-it-all-together|optparse-querying-manipulating-option-parser|optparse-raising-errors-in-callback|optparse-reference-guide|optparse-standard-option-actions|optparse-standard-option-types|optparse-store-action|optparse-terminology|optparse-tutorial|optparse-understanding-option-actions|optparse-what-options-for|optparse-what-positional-arguments-for|opts|or|or-patterns|organizing-tests|os|os-fd-ops|os-file-dir|os-filenames|os-newstreams|os-path|os-process|os-procinfo|ossaudio-device-objects|osx-gui-scripts|other-improvements-3.4|other-lang|other-methods-and-attrs|other-tokens|otherlicenses|otherobjects|ownershiprules|package-distributions|package-index|package-path-rules|parenthesized|parsetuple|parsetupleandkeywords|parsing-ascii-encoded-bytes|partial-objects|pass|patch-builtins|path-objects|path_fd|pep-0343|pep-0366|pep-0370|pep-0371|pep-0372|pep-0378|pep-308|pep-309|pep-3101|pep-3105|pep-3110|pep-3112|pep-3116|pep-3118|pep-3118-update|pep-3119|pep-3127|pep-3129|pep-314|pep-3141|pep-3151|pep-328|pep-338|pep-341|pep-342|pep-343|pep-352|pep-353|pep-357|pep-380|pep-393|pep-397|pep-405|pep-412|pep-476|persistence|physical-lines|pickle-dispatch|pickle-example|pickle-inst|pickle-oob|pickle-persistent|pickle-picklable|pickle-protocols|pickle-restrict|pickle-state|pickling|poll-objects|pop3-example|pop3-objects|porting|porting-to-python-37|portingpythoncode|ports|positional-only_parameter|posix-contents|posix-large-files|postinstallation-script|power|pprint-example|pre-init-safe|preferences|prefix-matching|prepare|prettyprinter-objects|primaries|private-name-mangling|processcontrol|processpoolexecutor-example|profile|profile-calibration|profile-instant|profile-limitations|profile-stats|profile-timers|profiler-introduction|profiling|prog|prog_structure|programs|protocol-error-objects|protocol_open|protocol_request|protocol_response|proxy-basic-auth-handler|proxy-digest-auth-handler|proxy-handler|psf-license|publishing-python-packages|pure-embedding|pure-mod|pure-paths|pure-pkg|py-modindex|py-to-json-table|py27-maintenance-enhancements|pyc-invalidation|pyclbr-class-objects|pyclbr-function-objects|pyframeobject-3.11-hiding|pymalloc|pymem-debug-hooks|pymemberdef-offsets|pyporting-howto|python|python-interface|python-shell|python-terms|pyzipfile-objects|qt-gui|queue-handler|queue-listener|queueobjects|raise|random-examples|rawconfigparser-objects|re-conditional-expression|re-examples|re-objects|re-syntax|readline-example|real-valued-distributions|record-objects|recursion|reducer_override|reentrant-cms|refcounts|refcountsinpython|reference|reference-index|reflection|regex-howto|regrtest|relativeimports|relevant-peps|removed-in-python-39|reporting-bugs|repr-objects|request-objects|required|requirements|resolve_names|restrict_exec|return|reusable-cms|richcmpfuncs|rlcompleter-config|rlock-objects|rotating-file-handler|run-custom|run-module|sax-error-handler|sax-exception-objects|scheduler-objects|screenspecific|sdist-cmd|search|search-vs-match|sect-rellinks|section-bool|section-encodings|section-enumerate|section-generators|section-pep301|section-pep302|section-pep305|section-pep307|section-pymalloc|section-slices|security-warnings|semaphore-examples|semaphore-objects|sequence|sequence-matcher|sequence-patterns|sequence-structs|sequence-types|sequencematcher-examples|sequenceobjects|serverproxy-objects|set|setobjects|setting-envvars|setup-config|setup-script|shallow_vs_deep_copy|shelve-example|shelve-security|shifting|shlex-objects|shlex-parsing-rules|shlex-quote-warning|shutil-archiving-example|shutil-archiving-example-with-basedir|shutil-copytree-example|shutil-platform-dependent-efficient-copy-operations|shutil-rmtree-example|signal-example|signals-and-threads|simple|simple-xmlrpc-servers|simplexmlrpcserver-example|simplifying-support-for-single-optional-context-managers|single-ext|single-use-reusable-and-reentrant-cms|site-commandline|slice-objects|slicings|slot-typedefs|slot-typedefs-table|slots|smtp-example|smtp-handler|smtp-objects|socket-example|socket-handler|socket-howto|socket-objects|socket-timeouts|soft-keywords|sortinghowto|source-dist|special-lookup|specialattrs|specialnames|spoken-messages|sqlite3-adapter-converter-recipes|sqlite3-adapters|sqlite3-blob-objects|sqlite3-columns-by-name|sqlite3-conform|sqlite3-connection-context-manager|sqlite3-connection-objects|sqlite3-connection-shortcuts|sqlite3-controlling-transactions|sqlite3-converters|sqlite3-cursor-objects|sqlite3-default-converters|sqlite3-exceptions|sqlite3-explanation|sqlite3-howto-row-factory|sqlite3-howtos|sqlite3-intro|sqlite3-module-constants|sqlite3-module-contents|sqlite3-module-functions|sqlite3-placeholders|sqlite3-reference|sqlite3-row-objects|sqlite3-tutorial|sqlite3-types|sqlite3-uri-tricks|ssl-certificates|ssl-nonblocking|ssl-security|ssl-tlsv1_3|stable|stable-abi-list|stable-abi-platform|standard-encodings|standardexceptions|standardwarningcategories|start-and-stop|starter-template|static-types|stdcomparisons|stream-handler|stream-reader-objects|stream-reader-writer|stream-recoder-objects|stream-writer-objects|strftime-strptime-behavior|string-concatenation|string-conversion|string-formatting|string-methods|strings|stringservices|struct-alignment|struct-examples|struct-format-strings|struct-native-formats|struct-objects|struct-standard-formats|sub-interpreter-support|sub-slots|subclassing-reprs|subprocess-replacements|subprocess-security|subscriptions|subtests|summary-objects|superseded|supporting-cycle-detection|surrogateescape|sys-path-init|syslog-handler|systemfunctions|tar-examples|tar-formats|tar-unicode|tarfile-commandline|tarfile-objects|tarinfo-objects|taskgroups|telnet-example|telnet-objects|tempfile-examples|tempfile-mktemp-deprecated|template-objects|template-strings|terminal-size|termios-example|test-prefix|testcase-objects|testsuite-objects|text-transforms|textseq|textservices|the-backslash-plague|thinice|thread-local-storage|thread-local-storage-api|thread-objects|thread-specific-storage-api|threadpoolexecutor-example|threads|time-clock-id-constants|time-functions|time-timezone-constants|timed-rotating-file-handler|timeit-command-line-interface|timeit-examples|timer-objects|tkinter|tkinter-file-handlers|tkinter-setting-options|tokenize-cli|toml-to-py-table|top-level|tp-slots-table|trace-api|trace-cli|traceback-example|traceback-objects|truth|try|ttkstyling|tupleobjects|tut-annotations|tut-appendix|tut-arbitraryargs|tut-argpassing|tut-batteries-included|tut-binary-formats|tut-break|tut-brieftour|tut-brieftourtwo|tut-calculator|tut-class-and-instance-variables|tut-classdefinition|tut-classes|tut-classobjects|tut-cleanup|tut-cleanup-with|tut-codingstyle|tut-command-line-arguments|tut-commentary|tut-comparing|tut-conditions|tut-customize|tut-data-compression|tut-dates-and-times|tut-decimal-fp|tut-defaultargs|tut-defining|tut-del|tut-dictionaries|tut-dir|tut-docstrings|tut-error|tut-errors|tut-exception-chaining|tut-exception-groups|tut-exceptions|tut-f-strings|tut-file-wildcards|tut-filemethods|tut-files|tut-firstclasses|tut-firststeps|tut-for|tut-formatting|tut-fp-error|tut-fp-issues|tut-functions|tut-generators|tut-genexps|tut-handling|tut-if|tut-informal|tut-inheritance|tut-instanceobjects|tut-interac|tut-interacting|tut-interactive|tut-internet-access|tut-interp|tut-intro|tut-invoking|tut-io|tut-iterators|tut-json|tut-keybindings|tut-keywordargs|tut-lambda|tut-list-tools|tut-listcomps|tut-lists|tut-lists-as-queues|tut-lists-as-stacks|tut-logging|tut-loopidioms|tut-match|tut-mathematics|tut-methodobjects|tut-modules|tut-modulesasscripts|tut-morecontrol|tut-morelists|tut-moremodules|tut-multi-threading|tut-multiple|tut-numbers|tut-object|tut-odds|tut-os-interface|tut-output-formatting|tut-packages|tut-pass|tut-performance-measurement|tut-pkg-import-star|tut-private|tut-pycache|tut-quality-control|tut-raising|tut-range|tut-remarks|tut-scopeexample|tut-scopes|tut-scripts|tut-searchpath|tut-sets|tut-source-encoding|tut-standardmodules|tut-startup|tut-stderr|tut-string-format|tut-string-pattern-matching|tut-strings|tut-structures|tut-syntaxerrors|tut-templating|tut-tuples|tut-unpacking-arguments|tut-userexceptions|tut-using|tut-venv|tut-weak-references|tut-whatnow|tutorial-index|type|type-aliases|type-specific-methods|type-structs|typebytearray|typebytes|typecontextmanager|typedef-examples|typehintobjects|typeiter|typememoryview|typeobjects|types|types-genericalias|types-set|types-union|typesfunctions|typesinternal|typesmapping|typesmethods|typesmodules|typesnumeric|typesobjects|typesother|typesseq|typesseq-common|typesseq-immutable|typesseq-list|typesseq-mutable|typesseq-range|typesseq-tuple|unary|unicode-howto|unicodeexceptions|unicodemethodsandslots|unicodeobjects|unittest-command-line-interface|unittest-contents|unittest-minimal-example|unittest-section|unittest-skipping|unittest-test-discovery|unix|unix_custom_openssl|unknown-handler-objects|upgrading-optparse-code|url-parsing-security|urllib-examples|urllib-howto|urllib-request-examples|urlparse-result-object|useful-handlers|user-defined-generics|using|using-capsules|using-index|using-on-cmdline|using-on-envvars|using-on-general|using-on-generic-options|using-on-interface-options|using-on-mac|using-on-misc-options|using-on-unix|using-on-warnings|using-on-windows|using-the-cgi-module|using-the-tracker|utc-formatting|utf8-mode|utilities|uuid-example|value-patterns|value-types|vectorcall|venv-api|venv-def|venv-explanation|venv-intro|version|veryhigh|view-objects|warning-categories|warning-categories-as-exceptions|warning-disable|warning-filter|warning-functions|warning-ignored|warning-suppress|warning-testing|wasm-availability|watched-file-handler|wave-read-objects|wave-write-objects|weakref-example|weakref-objects|weakref-support|weakrefobjects|whats-new-in-2.6|whatsnew-asyncio|whatsnew-ensurepip|whatsnew-enum|whatsnew-index|whatsnew-isolated-mode|whatsnew-lrucache|whatsnew-marshal-3|whatsnew-multiprocessing-no-fork|whatsnew-ordereddict|whatsnew-pathlib|whatsnew-pep-436|whatsnew-pep-442|whatsnew-pep-445|whatsnew-pep-446|whatsnew-pep-448|whatsnew-pep-451|whatsnew-pep-453|whatsnew-pep-456|whatsnew-pep-461|whatsnew-pep-465|whatsnew-pep-471|whatsnew-pep-475|whatsnew-pep-479|whatsnew-pep-484|whatsnew-pep-485|whatsnew-pep-486|whatsnew-pep-488|whatsnew-pep-489|whatsnew-pep-492|whatsnew-protocol-4|whatsnew-selectors|whatsnew-singledispatch|whatsnew-sslmemorybio|whatsnew-statistics|whatsnew-subprocess|whatsnew-tls-11-12|whatsnew-traceback|whatsnew-tracemalloc|whatsnew-zipapp|whatsnew27-capsules|whatsnew27-python31|whatsnew310-deprecated|whatsnew310-pep563|whatsnew310-pep597|whatsnew310-removed|whatsnew311-added-opcodes|whatsnew311-asyncio|whatsnew311-build-changes|whatsnew311-bytecode-changes|whatsnew311-c-api|whatsnew311-c-api-deprecated|whatsnew311-c-api-new-features|whatsnew311-c-api-pending-removal|whatsnew311-c-api-porting|whatsnew311-c-api-removed|whatsnew311-changed-opcodes|whatsnew311-changed-removed-opcodes|whatsnew311-contextlib|whatsnew311-dataclasses|whatsnew311-datetime|whatsnew311-deprecated|whatsnew311-deprecated-builtins|whatsnew311-deprecated-language|whatsnew311-deprecated-modules|whatsnew311-deprecated-stdlib|whatsnew311-enum|whatsnew311-faster-cpython|whatsnew311-faster-cpython-about|whatsnew311-faster-cpython-faq|whatsnew311-faster-cpython-misc|whatsnew311-faster-imports|whatsnew311-faster-runtime|whatsnew311-faster-startup|whatsnew311-fcntl|whatsnew311-features|whatsnew311-fractions|whatsnew311-functools|whatsnew311-hashlib|whatsnew311-idle|whatsnew311-improved-modules|whatsnew311-inline-calls|whatsnew311-inspect|whatsnew311-lazy-python-frames|whatsnew311-locale|whatsnew311-logging|whatsnew311-math|whatsnew311-new-modules|whatsnew311-operator|whatsnew311-optimizations|whatsnew311-os|whatsnew311-other-implementation-changes|whatsnew311-other-lang-changes|whatsnew311-pathlib|whatsnew311-pending-removal|whatsnew311-pep563-deferred|whatsnew311-pep594|whatsnew311-pep624|whatsnew311-pep646|whatsnew311-pep654|whatsnew311-pep655|whatsnew311-pep657|whatsnew311-pep659|whatsnew311-pep670|whatsnew311-pep673|whatsnew311-pep675|whatsnew311-pep678|whatsnew311-pep681|whatsnew311-porting|whatsnew311-python-api-deprecated|whatsnew311-python-api-pending-removal|whatsnew311-python-api-porting|whatsnew311-python-api-removed|whatsnew311-pythonsafepath|whatsnew311-re|whatsnew311-removed|whatsnew311-removed-opcodes|whatsnew311-replaced-opcodes|whatsnew311-shutil|whatsnew311-socket|whatsnew311-sqlite3|whatsnew311-string|whatsnew311-summary|whatsnew311-sys|whatsnew311-sysconfig|whatsnew311-tempfile|whatsnew311-threading|whatsnew311-time|whatsnew311-tkinter|whatsnew311-traceback|whatsnew311-typing|whatsnew311-typing-features|whatsnew311-unicodedata|whatsnew311-unittest|whatsnew311-venv|whatsnew311-warnings|whatsnew311-windows-launcher|whatsnew311-zipfile|whatsnew34-sni|whatsnew34-sslcontext|whatsnew34-win-cert-store|whatsnew36-compactdict|whatsnew36-pep468|whatsnew36-pep487|whatsnew36-pep487-descriptors|whatsnew36-pep495|whatsnew36-pep498|whatsnew36-pep506|whatsnew36-pep515|whatsnew36-pep519|whatsnew36-pep520|whatsnew36-pep523|whatsnew36-pep525|whatsnew36-pep526|whatsnew36-pep528|whatsnew36-pep529|whatsnew36-pep530|whatsnew36-pythonmalloc|whatsnew36-traceback|whatsnew36-tracing|whatsnew36-typing|whatsnew36-venv|whatsnew37-asyncio-deprecated|whatsnew37-asyncio-perf|whatsnew37-devmode|whatsnew37-pep538|whatsnew37-pep539|whatsnew37-pep540|whatsnew37-pep545|whatsnew37-pep552|whatsnew37-pep553|whatsnew37-pep557|whatsnew37-pep560|whatsnew37-pep562|whatsnew37-pep563|whatsnew37-pep564|whatsnew37-pep565|whatsnew37-pep567|whatsnew37-perf|whatsnew37_asyncio|whatsnew37_importlib_resources|whatsnew_email_contentmanager|where-to-patch|while|whitespace|why-can-t-i-use-an-assignment-in-an-expression|why-self|wildcard-patterns|win-cookbook|win-dlls|win-utf8-mode|windows-embeddable|windows-faq|windows-full|windows-nuget|windows-path-mod|windows-store|windows_finding_modules|with|with-locks|writing-tests|xdr-exceptions|xdr-packer-objects|xdr-unpacker-objects|xml|xml-vulnerabilities|xmlparser-objects|xmlreader-objects|xmlrpc-client-example|yield|yieldexpr|zeromq-handlers|zipapp-command-line-interface|zipapp-examples|zipapp-python-api|zipapp-specifying-the-interpreter|zipfile-commandline|zipfile-objects|zipfile-resources-limitations|zipimport-examples|zipimporter-objects|zipinfo-objects|zoneinfo_data_compile_time_config|zoneinfo_data_configuration|zoneinfo_data_environment_var|zoneinfo_data_runtime_config
term|...|2to3|>>>|__future__|__slots__|abstract base class|annotation|argument|asynchronous context manager|asynchronous generator|asynchronous generator iterator|asynchronous iterable|asynchronous iterator|attribute|awaitable|bdfl|binary file|borrowed reference|bytecode|bytes-like object|callable|callback|class|class variable|complex number|context manager|context variable|contiguous|coroutine|coroutine function|cpython|decorator|descriptor|dictionary|dictionary comprehension|dictionary view|docstring|duck-typing|eafp|expression|extension module|f-string|file object|file-like object|filesystem encoding and error handler|finder|floor division|function|function annotation|garbage collection|generator|generator expression|generator iterator|generic function|generic type|gil|global interpreter lock|hash-based pyc|hashable|idle|immutable|import path|importer|importing|interactive|interpreted|interpreter shutdown|iterable|iterator|key function|keyword argument|lambda|lbyl|list|list comprehension|loader|locale encoding|magic method|mapping|meta path finder|metaclass|method|method resolution order|module|module spec|mro|mutable|named tuple|namespace|namespace package|nested scope|new-style class|object|package|parameter|path based finder|path entry|path entry finder|path entry hook|path-like object|pep|portion|positional argument|provisional api|provisional package|python 3000|pythonic|qualified name|reference count|regular package|sequence|set comprehension|single dispatch|slice|special method|statement|strong reference|text encoding|text file|triple-quoted string|type|type alias|type hint|universal newlines|variable annotation|virtual environment|virtual machine|zen of python`;
